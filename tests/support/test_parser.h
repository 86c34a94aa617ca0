// The short way for a test to go from grammar text to results, through the C interface.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "intarsia/v1/grammar.pb.h"
#include "tests/support/client.h"

namespace intarsia::test {

// As v1.ParseOptions, for `parser.parse("a b", {.count = true})`.
struct Ask {
  bool count = false;
  std::uint32_t derivations = 0;
  bool best = false;
  bool chart = false;
  bool explain = false;
};

// A host with the project's backends, shared by a program's tests.
const client::Host &host();

// Reads grammar text as if from the file "test".
v1::Grammar grammar_from(std::string_view text);

class TestParser {
 public:
  // These throw a client::Error if the grammar is bad or is refused.
  explicit TestParser(std::string_view text, const std::string &backend = "",
                      const client::Host &from = host());
  explicit TestParser(v1::Grammar grammar, const std::string &backend = "",
                      const client::Host &from = host());

  [[nodiscard]] const v1::Grammar &grammar() const { return grammar_; }
  [[nodiscard]] const client::Parser &parser() const { return parser_; }

  // By the path for bare verdicts.
  [[nodiscard]] intarsia_outcome recognize(std::string_view sentence,
                                           const intarsia_limits *limits = nullptr) const;
  // Throws if the sentence is undecided.
  [[nodiscard]] bool accepts(std::string_view sentence) const;

  [[nodiscard]] v1::Result parse(std::string_view sentence, Ask ask = {},
                                 const intarsia_limits *limits = nullptr) const;

 private:
  v1::Grammar grammar_;
  client::Parser parser_;
};

// What `action` throws, or an error with the status INTARSIA_OK if it throws nothing.
client::Error error_of(const std::function<void()> &action);

// `piece` and a space, `count` times over.
std::string repeat(std::string_view piece, std::size_t count);

// Runs `action` on a thread with a 256 KiB stack, and throws what it throws.
void on_small_stack(const std::function<void()> &action);

}  // namespace intarsia::test
