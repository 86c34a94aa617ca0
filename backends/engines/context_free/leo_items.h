// Leo's shortcut for right recursion.
//
// A waiter is a step if it is the only one for its nonterminal in its column, has one origin, and
// can do nothing but complete its head. That in turn resumes the waiters above it, and while those
// are steps too, they form a chain. Only the chain's top has any other consequence, so completion
// can jump straight there.
#pragma once

#include "backends/engines/context_free/earley_sets.h"
#include "backends/engines/context_free/trie.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

class LeoItems {
 public:
  LeoItems(const Trie &trie, const EarleySets &sets, Budget &budget)
      : trie_(trie), sets_(sets), budget_(budget), tops_(budget) {}

  void clear() { tops_.clear(); }

  // For the first waiter of a list: the last step of its chain, or itself if it is no step.
  WaiterId find_top(WaiterId bottom);

  // The step at which a jump began, given the nonterminal's item and where it begins.
  [[nodiscard]] WaiterId bottom(ItemId found, Position origin) const {
    return sets_.directory(origin).first_waiter(sets_.items()[found].state);
  }

  // For a step of a chain whose top has been found. There is no step after the top.
  [[nodiscard]] WaiterId next_step(WaiterId step) const {
    return tops_[step] == step ? kNone : above(step);
  }
  [[nodiscard]] Position origin(WaiterId step) const;

 private:
  [[nodiscard]] bool is_step(WaiterId first) const;
  [[nodiscard]] WaiterId above(WaiterId step) const;

  const Trie &trie_;
  const EarleySets &sets_;
  Budget &budget_;
  PodVector<WaiterId>
      tops_;  // by waiter, or kNone until known, so that a step is climbed only once
};

}  // namespace intarsia::context_free
