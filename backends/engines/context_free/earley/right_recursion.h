// Where a grammar lets one completion set off any number of others. leo_items.h jumps over them.
//
// A nonterminal is deep if it can end with a nonterminal, and that with another, and so on without
// bound. A state is a step if its label is deep and its body can end there or after a tail of
// nullable symbols. What else a tail can do matters only before a token that begins it, so each
// tail has one of 64 bits, and a token has the set of those that it blocks.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"

namespace intarsia::context_free {

using Tails = std::uint64_t;

class RightRecursion {
 public:
  // The budget outlives it.
  RightRecursion(const Trie &trie, Budget &budget);

  // From each head to the nonterminals that it can end with.
  [[nodiscard]] const Graph &right_corners() const { return right_corners_; }

  [[nodiscard]] bool is_step(StateId state, Tails blocked) const {
    return kinds_[state] != kNoStep && (tail(state) & blocked) == 0;
  }

  // The bit of a step's tail. It is 0 for a step without one, and for any other state.
  [[nodiscard]] Tails tail(StateId state) const {
    return kinds_[state] < kNoTail ? Tails{1} << kinds_[state] : 0;
  }

  // The final states that a step leads to over nullable symbols, or over none.
  [[nodiscard]] std::span<const StateId> ends(StateId step) const { return ends_[step]; }

 private:
  static constexpr std::uint8_t kNoTail = 64;
  static constexpr std::uint8_t kNoStep = 65;

  void find_steps(const Trie &trie, Budget &budget);
  void find_ends(const Trie &trie, Budget &budget);

  Graph right_corners_;
  Vec<std::uint8_t> kinds_;  // by state: the number of its tail's bit, or one of the two above
  Graph ends_;
};

}  // namespace intarsia::context_free
