// Knuth's LR(0) automaton, of which only the states and transitions that are asked for get built.
//
// A state keeps the nonterminals that it predicts, not their bodies. A transition looks at the
// bodies that begin with its own symbol, so no step ever walks a lexicon.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/context_free/lr/lr_grammar.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/sequences.h"

namespace intarsia::context_free {

// The work that may still go into building automata, in the budget's units. Running out of it only
// makes the kernel hand the sentence over.
class BuildQuota {
 public:
  explicit BuildQuota(Budget &budget) : budget_(budget) {}

  [[nodiscard]] std::int64_t left() const { return left_; }
  void set(std::int64_t work) { left_ = work; }

  void spend(std::size_t work) {
    budget_.spend(work);
    left_ -= static_cast<std::int64_t>(work);
  }

 private:
  Budget &budget_;
  std::int64_t left_ = 0;
};

using LrState = std::uint32_t;

class LrStates {
 public:
  static constexpr LrState kInitial = 0;
  static constexpr LrState kDead = UINT32_MAX;

  LrStates(const LrGrammar &grammar, BuildQuota &quota, Budget &budget);

  // The state that the symbol leads to, or kDead.
  LrState after(LrState state, SymbolId symbol) {
    const LrState *known = transitions_.find(pair_key(state, symbol));
    return known != nullptr ? *known : add_transition(state, symbol);
  }

  // The complete items, with one of each set of duplicate rules: the heaviest, then the first.
  [[nodiscard]] Words complete_items(LrState state) const {
    return lists_[states_[state].complete];
  }
  // Whether all its items are complete.
  [[nodiscard]] bool only_reduces(LrState state) const { return states_[state].only_reduces; }

  // A key for sorting, which unlike a state's number does not depend on earlier sentences.
  [[nodiscard]] std::uint64_t rank(LrState state) const { return kernels_.hash(state); }

 private:
  struct State {
    std::uint32_t predicted;  // in `lists_`: sorted symbols
    std::uint32_t complete;   // in `lists_`
    bool only_reduces;
  };

  LrState add_transition(LrState from, SymbolId symbol);
  LrState add_state(Words kernel);
  std::uint32_t list_predictions(Words kernel);
  std::uint32_t list_complete_items(Words kernel, Words predicted);

  const LrGrammar &grammar_;
  BuildQuota &quota_;
  Sequences kernels_;  // by state: sorted items
  Sequences lists_;
  Vec<State> states_;
  FlatMap transitions_;
  Vec<bool> is_predicted_;  // by symbol; all false between calls
  Vec<std::uint32_t> scratch_;
};

}  // namespace intarsia::context_free
