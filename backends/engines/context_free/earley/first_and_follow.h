// The textbook's FIRST and FOLLOW, with each set of tokens summed up in one word.
#pragma once

#include <cstdint>
#include <ranges>

#include "backends/engines/context_free/earley/right_recursion.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"

namespace intarsia::context_free {

class FirstAndFollow {
 public:
  FirstAndFollow(const Trie &trie, const RightRecursion &recursion, Budget &budget)
      : trie_(trie),
        right_corners_(recursion.right_corners()),
        budget_(budget),
        openings_(&budget),
        left_corners_(budget),
        first_(&budget),
        follow_(&budget),
        rest_(&budget) {
    find_left_corners();
  }

  // `summary` says how a word stands for a set, and 0 is the empty one. It has `of(token)`,
  // `of_end()`, `join(a, b)`, and `spread(graph, words, budget)`, which joins each vertex's word to
  // those of all that it reaches.
  template <class Summary>
  void work_out(const Summary &summary) {
    const auto first = [&](Label label) {
      return trie_.is_terminal(label) ? summary.of(trie_.symbol(label)) : first_[label];
    };
    const auto add = [&](std::uint64_t &to, std::uint64_t word) { to = summary.join(to, word); };
    budget_.spend(2 * trie_.size());

    first_.assign(trie_.nonterminal_count(), 0);
    for (const StateId state : openings_) {
      add(first_[trie_.head(state)], first(trie_.label(state)));
    }
    summary.spread(left_corners_, first_, budget_);

    rest_.assign(trie_.size(), 0);
    follow_.assign(trie_.nonterminal_count(), 0);
    follow_[trie_.start()] = summary.of_end();
    for (const StateId state : trie_.states_below_roots() | std::views::reverse) {
      const Label label = trie_.label(state);
      add(rest_[trie_.parent(state)],
          summary.join(first(label), trie_.is_nullable(label) ? rest_[state] : 0));
      if (!trie_.is_terminal(label)) {
        add(follow_[label], rest_[state]);
      }
    }
    summary.spread(right_corners_, follow_, budget_);
  }

  [[nodiscard]] std::uint64_t first(Label nonterminal) const { return first_[nonterminal]; }
  [[nodiscard]] std::uint64_t follow(Label nonterminal) const { return follow_[nonterminal]; }

  // What the rest of a body can begin with.
  [[nodiscard]] std::uint64_t rest(StateId state) const { return rest_[state]; }

 private:
  void find_left_corners() {
    for (const StateId state : trie_.states_below_roots()) {
      if (trie_.can_be_empty(trie_.parent(state))) {
        openings_.push_back(state);
      }
    }
    left_corners_ = Graph(trie_.nonterminal_count(), budget_, [&](auto add) {
      for (const StateId state : openings_) {
        if (!trie_.is_terminal(trie_.label(state))) {
          add(trie_.label(state), trie_.head(state));
        }
      }
    });
  }

  const Trie &trie_;
  const Graph &right_corners_;
  Budget &budget_;
  Vec<StateId> openings_;  // the states whose label can be the first of a body to derive a token
  Graph left_corners_;     // from each nonterminal to the heads that can begin with it
  Vec<std::uint64_t> first_;
  Vec<std::uint64_t> follow_;
  Vec<std::uint64_t> rest_;
};

}  // namespace intarsia::context_free
