// A second filter for moves over nullable symbols, where unlike tokens share a lookahead class.
//
// In a long run of optional words, some later word shares nearly any token's class, so each token
// would move over all the rest of the run. Here tokens are ranked by where they last stand in it.
// Those that can still come after a state then form a range of ranks, which two numbers hold.
//
// Invariant: a range holds at least the tokens that can come there, whatever the ranking.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley/right_recursion.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

class TokenRanges {
 public:
  // The budget outlives it.
  TokenRanges(const Trie &trie, const RightRecursion &recursion, SymbolId token_id_count,
              Budget &budget);

  // False if none of the tokens can come after the state, in its body or beyond.
  [[nodiscard]] bool allows(StateId state, Symbols tokens) const {
    return std::ranges::any_of(tokens, [&](SymbolId token) {
      return prospects_[state].rest.holds(ranks_[token]) ||
             prospects_[state].beyond.holds(ranks_[token]);
    });
  }

 private:
  struct Range {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    [[nodiscard]] bool holds(std::uint32_t rank) const { return begin <= rank && rank < end; }
  };

  struct Prospects {
    Range rest;
    Range beyond;
  };

  Vec<std::uint32_t> ranks_;  // by token; kNone for one that no sentence has
  Vec<Prospects> prospects_;  // by state
};

}  // namespace intarsia::context_free
