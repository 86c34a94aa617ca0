// The installed C++ interface with generated messages and raw batches, so that a test can also give
// the library what no Grammar or Sentence would hold. It leaves out the headers of parsers and
// sentences, whose names the tests of the library's insides know in another sense.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "bindings/cpp/include/intarsia/cpp/call.hpp"
#include "bindings/cpp/include/intarsia/cpp/host.hpp"
#include "bindings/cpp/include/intarsia/cpp/limits.hpp"
#include "intarsia/intarsia.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/induce.pb.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/report.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::client {

using detail::call;
using detail::decode;
using detail::Handle;
using detail::view;
using intarsia::Cancel;
using intarsia::Error;

class Buffer : public detail::Buffer {
 public:
  template <class Message>
  [[nodiscard]] Message as() const {
    return decode<Message>(bytes());
  }
};

// A batch of borrowed sentences.
inline intarsia_batch batch_of(std::span<const intarsia_view> sentences,
                               intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR) {
  return {.size = sizeof(intarsia_batch),
          .sentences = sentences.data(),
          .count = sentences.size(),
          .split = split};
}

struct Grammar {
  static Grammar read(const std::string &name, std::string_view contents,
                      const intarsia_read_options *options = nullptr) {
    Buffer grammar;
    Buffer warnings;
    call(intarsia_grammar_read_with, name.c_str(), view(contents), options, grammar.out(),
         warnings.out());
    return {grammar.text(), warnings.as<v1::Diagnostics>()};
  }

  std::string bytes;  // a v1.Grammar
  v1::Diagnostics warnings;
};

// Here and below, `grammar` is a serialized v1.Grammar.
inline std::string write(std::string_view grammar, intarsia_notation notation,
                         const intarsia_limits *limits = nullptr) {
  return detail::call_for_bytes(intarsia_grammar_write_with, view(grammar), notation, limits);
}

// Safe for a terminal.
inline std::string escaped(std::string_view text) {
  return detail::call_for_bytes(intarsia_text_escape, view(text));
}

// What intarsia_parser_print gives.
struct Printed {
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : ends[index - 1];
    return text.bytes().substr(begin, ends[index] - begin);
  }

  std::vector<intarsia_outcome> outcomes;
  std::vector<std::size_t> ends;
  Buffer text;
};

class Host : public intarsia::Host {
 public:
  [[nodiscard]] v1::BackendList backend_message() const {
    return decode<v1::BackendList>(backends());
  }

  [[nodiscard]] v1::GrammarReport check(std::string_view grammar,
                                        const intarsia_limits *limits = nullptr) const {
    return decode<v1::GrammarReport>(
        detail::call_for_bytes(intarsia_grammar_check_with, get(), view(grammar), limits));
  }
};

class Parser {
 public:
  // An empty `backend` lets the host pick.
  Parser(const Host &host, std::string_view grammar, const std::string &backend = "",
         const intarsia_limits *limits = nullptr)
      : parser_(detail::make<Owner>(intarsia_parser_new_with, host.get(), view(grammar),
                                    backend.c_str(), limits)) {}

  [[nodiscard]] std::string backend() const { return intarsia_parser_backend(get()); }

  void recognize(const intarsia_batch &batch, const intarsia_limits *limits,
                 std::vector<intarsia_outcome> &outcomes) const {
    outcomes.resize(batch.count);
    call(intarsia_parser_recognize, get(), &batch, limits, outcomes.data());
  }

  [[nodiscard]] v1::Results parse(const intarsia_batch &batch, const v1::ParseOptions &options,
                                  const intarsia_limits *limits = nullptr) const {
    Buffer results;
    call(intarsia_parser_parse, get(), &batch, view(options.SerializeAsString()), limits,
         results.out());
    return results.as<v1::Results>();
  }

  [[nodiscard]] Printed print(const intarsia_batch &batch, const v1::ParseOptions &parsing,
                              const v1::RenderOptions &drawing,
                              const intarsia_limits *limits = nullptr) const {
    Printed printed{std::vector<intarsia_outcome>(batch.count),
                    std::vector<std::size_t>(batch.count)};
    call(intarsia_parser_print, get(), &batch, view(parsing.SerializeAsString()),
         view(drawing.SerializeAsString()), limits, printed.outcomes.data(), printed.ends.data(),
         printed.text.out());
    return printed;
  }

  [[nodiscard]] std::string render(const v1::Result &result,
                                   const v1::RenderOptions &options) const {
    return detail::call_for_bytes(intarsia_parser_render, get(), view(result.SerializeAsString()),
                                  view(options.SerializeAsString()));
  }

  // Throws unless the derivation derives the sentence.
  void verify(std::string_view sentence, const v1::Derivation &derivation,
              intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR) const {
    call(intarsia_parser_verify, get(), view(sentence), split,
         view(derivation.SerializeAsString()));
  }

  [[nodiscard]] const intarsia_parser *get() const { return parser_.get(); }

 private:
  using Owner = Handle<intarsia_parser, intarsia_parser_free>;

  Owner parser_;
};

}  // namespace intarsia::client
