// Grammars with a character for each symbol, for the engine's own tests and its benchmarks.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "backends/sdk/engine.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::test {

enum class Sides : std::uint8_t { kAsWritten, kMirrored };

// Reads "S:aSb S: CB:BC". Each character is the symbol with its own number, and capitals are
// nonterminals. The start symbol is S.
inline RuleSet letter_grammar(const std::string &text, Sides sides = Sides::kAsWritten) {
  constexpr int kCharacters = 128;
  v1::Grammar grammar;
  for (int character = 0; character < kCharacters; ++character) {
    v1::Symbol &symbol = *grammar.add_symbols();
    symbol.set_name(std::to_string(character));
    symbol.set_terminal(character < 'A' || character > 'Z');
  }
  grammar.set_start('S');
  std::istringstream words(text);
  for (std::string before, after; std::getline(words, before, ':');) {
    after.clear();
    std::getline(words, after, ' ');
    if (sides == Sides::kMirrored) {
      std::ranges::reverse(before);
      std::ranges::reverse(after);
    }
    v1::Rule &rule = *grammar.add_rules();
    rule.mutable_replaced()->Add(before.begin(), before.end());
    rule.mutable_replacement()->Add(after.begin(), after.end());
  }
  Budget budget;
  return {grammar, budget};
}

// Keeps the count and the derivations.
struct KeptAnswer final : Answer {
  struct Derivation {
    std::vector<Step> steps;
    std::vector<std::uint32_t> ends;
  };

  void set_count(std::string_view digits) override { count = digits; }
  void add_derivation(std::uint32_t /*axiom*/, std::span<const Step> steps, Ends ends) override {
    derivations.push_back({{steps.begin(), steps.end()}, {ends.begin(), ends.end()}});
  }
  void set_chart(ChartKind /*kind*/, std::size_t vertices) override { vertex_count = vertices; }
  void add_edge(std::uint32_t /*from*/, std::uint32_t /*to*/, std::string_view /*name*/) override {}
  void set_rejection(const Rejection & /*rejection*/) override {}

  std::string count;
  std::vector<Derivation> derivations;
  std::size_t vertex_count = 0;
};

}  // namespace intarsia::test
