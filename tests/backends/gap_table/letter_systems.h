// Insertion systems and sentences written as strings of letters, for code that links the engine
// itself and so has no grammar reader.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "backends/sdk/engine.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::test {

class IgnoredAnswer final : public Answer {
  void set_count(std::string_view /*digits*/) override {}
  void add_derivation(std::uint32_t /*axiom*/, std::span<const Step> /*steps*/,
                      Ends /*ends*/) override {}
  void set_chart(ChartKind /*kind*/, std::size_t /*vertex_count*/) override {}
  void add_edge(std::uint32_t /*from*/, std::uint32_t /*to*/, std::string_view /*label*/) override {
  }
  void set_rejection(const Rejection & /*rejection*/) override {}
};

struct LetterRule {
  std::string left;
  std::string inserted;
  std::string right;
  double weight = 1;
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

// Of an axiom only `inserted` and the weight are read. The letters' numbers lie `stride` apart.
inline v1::Grammar letter_grammar(const std::vector<LetterRule> &axioms,
                                  const std::vector<LetterRule> &rules, SymbolId stride = 1) {
  v1::Grammar grammar;
  for (SymbolId id = 0; id < 26 * stride; ++id) {
    v1::Symbol &symbol = *grammar.add_symbols();
    symbol.set_name(id % stride == 0 ? std::string{static_cast<char>('a' + id / stride)}
                                     : std::to_string(id));
    symbol.set_terminal(true);
  }
  const auto write = [&](std::string_view text, auto *field) {
    for (const SymbolId letter : letters(text)) {
      field->Add(letter * stride);
    }
  };
  for (const LetterRule &axiom : axioms) {
    v1::Axiom &written = *grammar.add_axioms();
    write(axiom.inserted, written.mutable_symbols());
    written.set_weight(axiom.weight);
  }
  for (const LetterRule &rule : rules) {
    v1::Rule &written = *grammar.add_rules();
    write(rule.left, written.mutable_left_context());
    write(rule.inserted, written.mutable_replacement());
    write(rule.right, written.mutable_right_context());
    written.set_weight(rule.weight);
  }
  return grammar;
}

inline RuleSet letter_system(const std::string &axiom, const std::vector<LetterRule> &rules) {
  Budget budget;
  return {letter_grammar({{.inserted = axiom}}, rules), budget};
}

inline RuleSet brackets() { return letter_system("", {{"", "ab", ""}}); }

}  // namespace intarsia::test
