// A smoothed insertion system, in which every rule inserts one token.
//
// A tree is read so: each gap is filled first by its shallowest word, the rightmost among equals.
// That gives counts for P(x | u, v), where x is the token that goes between u and v, or nothing.
// Witten-Bell interpolation backs it off towards P(x | u) P(x | v) / P(x), normalized.
//
// A derivation has no step for a gap that stays empty. So the rule (u, x, v) pays in advance for
// the two gaps that it opens, and takes back what was paid for the one that it closes:
//
//   P(x | u, v) P(nothing | u, x) P(nothing | x, v) / P(nothing | u, v) / the share of x
//
// The invariant. A derivation then weighs its probability, divided by that of its tokens drawn one
// by one without regard to order.
#pragma once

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

  explicit GapModel(Budget &budget)
      : budget_(budget), counts_(&budget), depths_(&budget), waiting_(&budget) {}

  [[nodiscard]] bool needs_projective_trees() const override { return false; }

  // The symbols must be less than kMaxSymbols.
  void add(const DependencyTree &tree, Symbols tokens) override;
  void write(v1::Grammar &grammar, Charge &memory) const override;

 private:
  void count(SymbolId left, SymbolId outcome, SymbolId right);

  Budget &budget_;
  Vec<Vec<std::uint32_t>> counts_;  // by both contexts and then by outcome; empty if never seen

  // Of the current tree.
  Vec<std::uint32_t> depths_;
  Vec<WordNumber> waiting_;
};

}  // namespace intarsia
