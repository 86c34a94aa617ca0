// The answers for a short sentence, straight from the definitions: every rule is tried on every
// span with every way of cutting it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "proto/grammar/rule_set.h"
#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {

class SpanOracle {
 public:
  // The sentence has fewer than 32 tokens.
  SpanOracle(const RuleSet &grammar, Sentence sentence);

  [[nodiscard]] bool accepts() const { return derives(whole()); }

  // For an accepted sentence. The count is absent if it is infinite.
  [[nodiscard]] std::optional<std::uint64_t> count() const;
  [[nodiscard]] std::vector<Derivation> derivations() const { return derivations(whole()); }
  [[nodiscard]] double best_weight() const;  // if no weight is above 1
  [[nodiscard]] std::set<Spanned> constituents() const;
  [[nodiscard]] std::set<Spanned> uses() const;

  // For a rejected sentence.
  [[nodiscard]] Explanation explain() const;

  [[nodiscard]] bool derives(const Spanned &span) const;

 private:
  // A rule, with the spans of the nonterminals in its body.
  struct Cut {
    const Rule *rule;
    std::vector<Spanned> children;
  };

  [[nodiscard]] Spanned whole() const;
  [[nodiscard]] std::uint32_t ends_after(SymbolId symbol, std::uint32_t begins) const;
  [[nodiscard]] bool begins_a_sentence(const Sentence &prefix) const;
  void set_tokens(const Sentence &tokens);
  void close();
  void find_cuts(const Spanned &span);
  void extend_cut(const Spanned &span, Cut cut, std::size_t dot, std::uint32_t position);
  std::optional<std::uint64_t> count(const Spanned &span,
                                     std::map<Spanned, std::optional<std::uint64_t>> &known) const;
  [[nodiscard]] std::vector<Derivation> derivations(const Spanned &span) const;

  const RuleSet &grammar_;
  std::vector<Rule> rules_;
  Sentence sentence_;
  std::vector<std::vector<std::uint32_t>> ends_;  // by symbol and beginning, as bits
  std::map<Spanned, std::vector<Cut>> cuts_;      // of the spans in complete parses
};

}  // namespace intarsia::context_free::test
