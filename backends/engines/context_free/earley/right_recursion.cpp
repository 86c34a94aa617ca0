#include "backends/engines/context_free/earley/right_recursion.h"

namespace intarsia::context_free {
namespace {

// Whether the state's label is a nonterminal that its head can end with.
bool is_corner(const Trie &trie, StateId state) {
  return !trie.is_terminal(trie.label(state)) &&
         (trie.is_final(state) || trie.has_nullable_tail(state));
}

Graph find_right_corners(const Trie &trie, Budget &budget) {
  return {trie.nonterminal_count(), budget, [&](auto add) {
            for (const StateId state : trie.states_below_roots()) {
              if (is_corner(trie, state)) {
                add(trie.head(state), trie.label(state));
              }
            }
          }};
}

}  // namespace

RightRecursion::RightRecursion(const Trie &trie, Budget &budget)
    : right_corners_(find_right_corners(trie, budget)),
      kinds_(trie.size(), kNoStep, &budget),
      ends_(budget) {
  find_steps(trie, budget);
  find_ends(trie, budget);
}

// Only a tail inside a recursion can pile up, so the bits are kept for those.
void RightRecursion::find_steps(const Trie &trie, Budget &budget) {
  const Vec<std::uint32_t> leaders = component_leaders(right_corners_, budget);
  const Graph heads = reversed(right_corners_, budget);
  Vec<bool> deep(trie.nonterminal_count(), false, &budget);
  std::uint32_t tail_count = 0;
  for (const StateId state : trie.states_below_roots()) {
    budget.spend();
    if (is_corner(trie, state) && leaders[trie.label(state)] == leaders[trie.head(state)]) {
      mark_from(heads, trie.head(state), deep, budget);
      if (!trie.is_leaf(state)) {
        kinds_[state] = static_cast<std::uint8_t>(tail_count++ % 64);
      }
    }
  }
  for (const StateId state : trie.states_below_roots()) {
    if (trie.is_leaf(state) && is_corner(trie, state) && deep[trie.label(state)]) {
      kinds_[state] = kNoTail;
    }
  }
}

void RightRecursion::find_ends(const Trie &trie, Budget &budget) {
  ends_ = Graph(trie.size(), budget, [&](auto add) {
    for (const StateId end : trie.states_below_roots()) {
      StateId state = end;
      for (bool in_tail = trie.is_final(end); in_tail && !trie.is_root(state);
           state = trie.parent(state)) {
        budget.spend();
        if (kinds_[state] != kNoStep) {
          add(state, end);
        }
        in_tail = trie.is_nullable(trie.label(state));
      }
    }
  });
}

}  // namespace intarsia::context_free
