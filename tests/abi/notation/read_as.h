// intarsia_grammar_read_with as a test wants it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {

struct Loaded {
  v1::Grammar grammar;
  std::vector<std::string> warnings;  // each as it is printed
  std::vector<v1::Code> codes;        // of each warning
};

inline Loaded read_with(std::string_view text, intarsia_read_options options = {},
                        const char *name = "test") {
  options.size = sizeof options;
  client::Buffer grammar;
  client::Buffer warnings;
  client::call(intarsia_grammar_read_with, name, client::view(text), &options, grammar.out(),
               warnings.out());
  Loaded loaded{grammar.as<v1::Grammar>()};
  const auto diagnostics = warnings.as<v1::Diagnostics>();
  for (const v1::Diagnostic &warning : diagnostics.diagnostics()) {
    loaded.warnings.push_back(warning.text());
    loaded.codes.push_back(warning.code());
  }
  return loaded;
}

inline Loaded read_as(const char *notation, std::string_view text) {
  return read_with(text, {.notation = notation});
}

// Without any guess.
inline v1::Grammar as_it_stands(std::string_view text) { return read_as("intarsia", text).grammar; }

inline std::string count_of(const TestParser &parser, std::string_view sentence) {
  const v1::Result result = parser.parse(sentence, {.count = true});
  return result.has_derivation_count() ? result.derivation_count() : "0";
}

// The message of the error in reading it.
inline std::string error_in(std::string_view text, const char *notation = "auto") {
  return error_of([&] { read_as(notation, text); }).what();
}

}  // namespace intarsia::test
