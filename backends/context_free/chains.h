// Leo's shortcut for right recursion.
//
// A waiter is a step if it is the only one for its nonterminal in its column, has one origin, and
// can do nothing but complete its head. That in turn resumes the waiters above it, and while those
// are steps too, they form a chain. Only the chain's top has any other consequence, so completion
// can jump straight there.
#pragma once

#include "backends/context_free/chart.h"
#include "backends/context_free/pile.h"
#include "backends/context_free/trie.h"
#include "proto/model/budget.h"

namespace intarsia::context_free {

class Chains {
 public:
  Chains(const Trie &trie, const Chart &chart, Budget &budget)
      : trie_(trie), chart_(chart), budget_(budget), tops_(budget) {}

  void clear() { tops_.clear(); }

  // For the first waiter of a list: the last step of its chain, or itself if it is no step.
  WaiterId find_top(WaiterId bottom);

  // The step at which a jump began, given the nonterminal's item and where it begins.
  [[nodiscard]] WaiterId bottom(ItemId found, Position origin) const {
    return chart_.directory(origin).first_waiter(chart_.items()[found].state);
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
  const Chart &chart_;
  Budget &budget_;
  Pile<WaiterId> tops_;  // by waiter, or kNone until known, so that a step is climbed only once
};

}  // namespace intarsia::context_free
