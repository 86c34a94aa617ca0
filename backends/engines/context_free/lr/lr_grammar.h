// A grammar as LR items, with the indexes that let an automaton be built a transition at a time.
// Making it takes linear time, however far the grammar is from deterministic.
#pragma once

#include <cstdint>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/adjacency.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// A place in a body. The next place is the next number.
using LrItem = std::uint32_t;

struct Reduction {
  SymbolId head;
  std::uint32_t length;
  std::uint32_t rule;  // or kNoRule
  bool looped;         // whether the body begins with a loop of tail_loops.h, before the rule's own
};

class LrGrammar {
 public:
  // The goal is the start symbol followed by `end_marker()`.
  static constexpr LrItem kGoal = 0;
  static constexpr LrItem kGoalReached = 2;

  struct Opening {
    SymbolId head;
    LrItem after_first;
  };

  // Every symbol of `cfg` derives some string, and those from `first_loop` on are tail loops. The
  // budget outlives the result.
  LrGrammar(const Cfg &cfg, SymbolId first_loop, Budget &budget);

  [[nodiscard]] const RuleSet &origin() const { return origin_; }

  // The last of the symbols.
  [[nodiscard]] SymbolId end_marker() const { return end_marker_; }

  [[nodiscard]] bool is_complete(LrItem item) const { return items_[item] > end_marker_; }
  // For an item that is not complete.
  [[nodiscard]] SymbolId next_symbol(LrItem item) const { return items_[item]; }
  // For a complete item other than kGoalReached.
  [[nodiscard]] const Reduction &reduction(LrItem item) const { return reductions_[~items_[item]]; }

  // The bodies that begin with the symbol.
  [[nodiscard]] std::span<const Opening> openings(SymbolId first) const { return openings_[first]; }
  // For each nonterminal, the nonterminals that its bodies begin with.
  [[nodiscard]] const Graph &left_corners() const { return left_corners_; }
  [[nodiscard]] std::span<const LrItem> empty_bodies(SymbolId head) const {
    return empty_bodies_[head];
  }

  [[nodiscard]] Codes follow(SymbolId head) const { return adjacency_.beside[head]; }
  [[nodiscard]] Codes codes(SymbolId token) const {
    return token == end_marker_ ? kBoundaryCode : adjacency_.of_token[token];
  }

 private:
  const RuleSet &origin_;
  SymbolId end_marker_;
  Vec<std::uint32_t> items_;  // each body's symbols, then the complement of its production's index
  Vec<Reduction> reductions_;
  Groups<Opening> openings_;
  Graph left_corners_;
  Groups<LrItem> empty_bodies_;
  Adjacency adjacency_;
};

}  // namespace intarsia::context_free
