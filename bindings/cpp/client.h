// The C++ interface for the program and the tests, which link the generated messages and pass raw
// batches. It is not installed.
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
using detail::Handle;
using detail::view;
using intarsia::Cancel;
using intarsia::Error;

template <class Message>
Message decode(std::string_view bytes) {
  Message message;
  if (!message.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) {
    throw Error(INTARSIA_BAD_MESSAGE,
                "error: the library gave a malformed " + std::string(message.GetTypeName()));
  }
  return message;
}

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

// Consecutive sentences of a batch.
inline intarsia_batch part_of(intarsia_batch batch, std::size_t first, std::size_t count) {
  batch.sentences += first;
  batch.ids += batch.ids == nullptr ? 0 : first;
  batch.lines += batch.lines == nullptr ? 0 : first;
  batch.count = count;
  return batch;
}

class Reader {
 public:
  Reader(const std::string &name, intarsia_column column, intarsia_split split)
      : reader_(detail::make<Owner>(intarsia_reader_new, name.c_str(), column, split)) {}

  // For a file that is one sentence.
  Reader(const std::string &name, intarsia_split split)
      : reader_(detail::make<Owner>(intarsia_reader_new_whole, name.c_str(), split)) {}

  // The batch lasts until the next call.
  const intarsia_batch &feed(std::string_view bytes) {
    const intarsia_batch *batch = nullptr;
    call(intarsia_reader_feed, reader_.get(), view(bytes), &batch);
    return *batch;
  }

  [[nodiscard]] std::uint64_t conllu_line() const {
    return intarsia_reader_conllu_line(reader_.get());
  }

 private:
  using Owner = Handle<intarsia_reader, intarsia_reader_free>;

  Owner reader_;
};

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

// Here and below, `grammar` is a v1.Grammar.
inline std::string write(std::string_view grammar, intarsia_notation notation,
                         const intarsia_limits *limits = nullptr) {
  return detail::call_for_bytes(intarsia_grammar_write_with, view(grammar), notation, limits);
}

inline v1::Generated generate(std::string_view grammar, const v1::GenerateOptions &options,
                              const intarsia_limits *limits = nullptr) {
  Buffer generated;
  call(intarsia_grammar_generate, view(grammar), view(options.SerializeAsString()), limits,
       generated.out());
  return generated.as<v1::Generated>();
}

inline v1::Induced induce(const std::string &name, std::string_view treebank,
                          intarsia_column column, bool smooth = false,
                          const intarsia_limits *limits = nullptr) {
  const intarsia_induce_options options{
      .size = sizeof options, .limits = limits, .column = column, .smooth = smooth ? 1 : 0};
  Buffer induced;
  call(intarsia_grammar_induce_with, name.c_str(), view(treebank), &options, induced.out());
  return induced.as<v1::Induced>();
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

class Host {
 public:
  // Gives the backend's name.
  std::string load(const std::string &path) { return host_.load(path); }
  void unload(const std::string &name) { host_.unload(name); }

  [[nodiscard]] v1::BackendList backends() const {
    return decode<v1::BackendList>(host_.backends());
  }

  [[nodiscard]] v1::GrammarReport check(std::string_view grammar,
                                        const intarsia_limits *limits = nullptr) const {
    return decode<v1::GrammarReport>(
        detail::call_for_bytes(intarsia_grammar_check_with, get(), view(grammar), limits));
  }

  [[nodiscard]] const intarsia_host *get() const { return host_.get(); }

 private:
  intarsia::Host host_;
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
