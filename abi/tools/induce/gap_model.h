// A smoothed insertion system, in which every rule inserts one token.
//
// A tree is read so: each gap is filled first by its shallowest word, the rightmost among equals.
// That gives counts for P(x | u, v), where x is the token that goes between u and v, or nothing.
// Witten-Bell interpolation backs it off towards P(x | u) P(x | v) / P(x), normalized.
//
// A sentence is to be scored against its own words in random order. Q(v | u) is a bigram model of
// that: of the treebank's sentences in all their orders. It knows which tokens keep company, so a
// list of names gains nothing from being made of names.
//
// A derivation has no step for a gap that stays empty, which is worth
// E(u, v) = P(nothing | u, v) / Q(v | u). So the rule (u, x, v) pays in advance for the two gaps
// that it opens, and takes back what was paid for the one that it closes:
//
//   P(x | u, v) E(u, x) E(x, v) / E(u, v)
//
// The invariant. A derivation weighs its probability under P over that of its sentence under Q,
// times kTokenBonus for each token.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "abi/tools/induce/estimator.h"
#include "proto/base/budget.h"

namespace intarsia {

class GapModel final : public Estimator {
 public:
  // There is a rule for every three tokens, so this allows about a million.
  static constexpr std::size_t kMaxTokens = 100;
  static constexpr std::size_t kMaxSymbols = kMaxTokens + 2;

  // The best derivation has only a part of its sentence's probability: on held-out English, one in
  // 1.3 for each token. This makes up for it, so that scores of different lengths compare.
  static constexpr double kTokenBonus = 1.3;

  // A count or a probability for each symbol, and lastly for nothing.
  using Outcomes = std::array<double, kMaxSymbols + 1>;

  explicit GapModel(Budget &budget)
      : budget_(budget),
        counts_(kMaxSymbols * kMaxSymbols, &budget),
        shuffled_(kMaxSymbols, &budget),
        depths_(&budget),
        waiting_(&budget) {}

  [[nodiscard]] bool needs_projective_trees() const override { return false; }

  // The symbols must be less than kMaxSymbols.
  void add(const DependencyTree &tree, Symbols tokens) override;
  void write(v1::Grammar &grammar, Charge &memory) const override;

 private:
  void count(SymbolId left, SymbolId outcome, SymbolId right);
  void count_shuffles(Symbols tokens);

  Budget &budget_;
  Vec<Vec<std::uint32_t>> counts_;  // by both contexts and then by outcome; empty if never seen
  Vec<Outcomes> shuffled_;          // how often each symbol is expected right after each

  // Of the current tree.
  Vec<std::uint32_t> depths_;
  Vec<WordNumber> waiting_;
};

}  // namespace intarsia
