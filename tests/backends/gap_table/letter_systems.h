// Insertion systems and sentences written as strings of letters, for code that links the engine
// itself and so has no grammar reader.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::test {

struct LetterRule {
  std::string left;
  std::string inserted;
  std::string right;
};

inline std::vector<SymbolId> letters(std::string_view text, std::size_t times = 1) {
  std::vector<SymbolId> symbols;
  symbols.reserve(text.size() * times);
  for (std::size_t i = 0; i < text.size() * times; ++i) {
    symbols.push_back(static_cast<SymbolId>(text[i % text.size()] - 'a'));
  }
  return symbols;
}

// a…a b…b
inline std::vector<SymbolId> nest(std::size_t length) {
  std::vector<SymbolId> symbols = letters("a", length / 2);
  symbols.resize(length, letters("b").front());
  return symbols;
}

inline RuleSet letter_system(std::string_view axiom, const std::vector<LetterRule> &rules) {
  v1::Grammar grammar;
  for (char letter = 'a'; letter <= 'z'; ++letter) {
    v1::Symbol &symbol = *grammar.add_symbols();
    symbol.set_name(std::string{letter});
    symbol.set_terminal(true);
  }
  const auto write = [](std::string_view text, auto *field) {
    const std::vector<SymbolId> symbols = letters(text);
    field->Add(symbols.begin(), symbols.end());
  };
  write(axiom, grammar.add_axioms()->mutable_symbols());
  for (const LetterRule &rule : rules) {
    v1::Rule &written = *grammar.add_rules();
    write(rule.left, written.mutable_left_context());
    write(rule.inserted, written.mutable_replacement());
    write(rule.right, written.mutable_right_context());
  }
  return RuleSet(grammar);
}

inline RuleSet brackets() { return letter_system("", {{"", "ab", ""}}); }

}  // namespace intarsia::test
