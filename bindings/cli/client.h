// intarsia.h as a C++ program wants it: owning handles, messages and exceptions.
#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/intarsia.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/report.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::client {

template <auto Free>
struct Deleter {
  void operator()(auto *handle) const { Free(handle); }
};

template <class T, auto Free>
using Handle = std::unique_ptr<T, Deleter<Free>>;

// `what` is the library's message, ready to print.
class Error : public std::runtime_error {
 public:
  Error(intarsia_status status, const std::string &message)
      : std::runtime_error(message), status_(status) {}

  [[nodiscard]] intarsia_status status() const { return status_; }

 private:
  intarsia_status status_;
};

// Calls a function of intarsia.h with all but its last argument, and throws its error.
template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
  intarsia_error *error = nullptr;
  const intarsia_status status = function(arguments..., &error);
  const Handle<intarsia_error, intarsia_error_free> owned(error);
  if (status != INTARSIA_OK) {
    throw Error(status, intarsia_error_message(error));
  }
}

inline intarsia_view view(std::string_view bytes) { return {bytes.data(), bytes.size()}; }

class Buffer {
 public:
  Buffer() = default;
  Buffer(const Buffer &) = delete;
  Buffer &operator=(const Buffer &) = delete;
  ~Buffer() { intarsia_buffer_free(&buffer_); }

  intarsia_buffer *out() { return &buffer_; }
  [[nodiscard]] std::string_view bytes() const { return {buffer_.data, buffer_.length}; }
  [[nodiscard]] std::string text() const { return std::string(bytes()); }

  template <class Message>
  [[nodiscard]] Message as() const {
    Message message;
    if (!message.ParseFromArray(buffer_.data, static_cast<int>(buffer_.length))) {
      throw Error(INTARSIA_BAD_MESSAGE,
                  "error: the library gave a malformed " + message.GetTypeName());
    }
    return message;
  }

 private:
  intarsia_buffer buffer_{};
};

// A batch of borrowed sentences.
inline intarsia_batch batch_of(std::span<const intarsia_view> sentences,
                               intarsia_split split = INTARSIA_SPLIT_WORDS) {
  return {.size = sizeof(intarsia_batch),
          .sentences = sentences.data(),
          .count = sentences.size(),
          .split = split};
}

struct Grammar {
  static Grammar read(const std::string &name, std::string_view contents) {
    Buffer grammar;
    Buffer warnings;
    call(intarsia_grammar_read, name.c_str(), view(contents), grammar.out(), warnings.out());
    return {grammar.text(), warnings.as<v1::Diagnostics>()};
  }

  std::string bytes;  // a v1.Grammar
  v1::Diagnostics warnings;
};

class Host {
 public:
  Host() {
    intarsia_host *host = nullptr;
    call(intarsia_host_new, &host);
    host_.reset(host);
  }

  // Gives the backend's name.
  std::string load(const std::string &path) {
    Buffer name;
    call(intarsia_host_load, host_.get(), path.c_str(), name.out());
    return name.text();
  }

  void unload(const std::string &name) { call(intarsia_host_unload, host_.get(), name.c_str()); }

  [[nodiscard]] v1::BackendList backends() const {
    Buffer list;
    call(intarsia_host_backends, get(), list.out());
    return list.as<v1::BackendList>();
  }

  [[nodiscard]] const intarsia_host *get() const { return host_.get(); }

 private:
  Handle<intarsia_host, intarsia_host_free> host_;
};

class Parser {
 public:
  // `grammar` is a v1.Grammar. An empty `backend` lets the host pick.
  Parser(const Host &host, std::string_view grammar, const std::string &backend = "") {
    intarsia_parser *parser = nullptr;
    call(intarsia_parser_new, host.get(), view(grammar), backend.c_str(), &parser);
    parser_.reset(parser);
  }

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

  [[nodiscard]] std::string render(const v1::Result &result,
                                   const v1::RenderOptions &options) const {
    Buffer text;
    call(intarsia_parser_render, get(), view(result.SerializeAsString()),
         view(options.SerializeAsString()), text.out());
    return text.text();
  }

  // Throws unless the derivation derives the sentence.
  void verify(std::string_view sentence, const v1::Derivation &derivation,
              intarsia_split split = INTARSIA_SPLIT_WORDS) const {
    call(intarsia_parser_verify, get(), view(sentence), split,
         view(derivation.SerializeAsString()));
  }

  [[nodiscard]] const intarsia_parser *get() const { return parser_.get(); }

 private:
  Handle<intarsia_parser, intarsia_parser_free> parser_;
};

}  // namespace intarsia::client
