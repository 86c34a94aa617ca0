// The productions of each nonterminal as a prefix trie. A state stands for all the dotted rules
// that have one head and the same symbols before the dot.
//
// Productions that can derive no string of tokens are left out, so every state leads to one.
#pragma once

#include <cstdint>
#include <limits>
#include <ranges>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// A vertex of a lattice. Among plain tokens, position i lies before token i.
using Position = std::uint32_t;

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

// States are numbered breadth first, so a state's children are a range and come after it.
using StateId = std::uint32_t;
using StateRange = std::ranges::iota_view<StateId, StateId>;

// A symbol as the trie numbers it: the nullable nonterminals, the other nonterminals, then the
// terminals. A nonterminal's label is also its root state. Children are in the order of labels.
using Label = std::uint32_t;

// What the extras need of a production.
struct Source {
  std::uint32_t rule;
  bool conditional;
  double log_weight;
};

class Trie {
 public:
  // The budget outlives the trie.
  Trie(const Cfg &cfg, Budget &budget);

  [[nodiscard]] StateId size() const { return static_cast<StateId>(labels_.size()); }
  [[nodiscard]] Label nonterminal_count() const { return nonterminal_count_; }
  [[nodiscard]] Label start() const { return start_; }
  [[nodiscard]] bool has_nullables() const { return nullable_count_ > 0; }
  [[nodiscard]] bool is_cyclic() const { return cyclic_; }

  [[nodiscard]] bool is_nullable(Label label) const { return label < nullable_count_; }
  [[nodiscard]] bool is_terminal(Label label) const { return label >= nonterminal_count_; }
  [[nodiscard]] SymbolId symbol(Label label) const {
    return is_terminal(label) ? label - nonterminal_count_ : nonterminals_[label];
  }

  [[nodiscard]] bool is_root(StateId state) const { return state < nonterminal_count_; }
  [[nodiscard]] StateRange states_below_roots() const {
    return StateRange(nonterminal_count_, size());
  }
  [[nodiscard]] Label head(StateId state) const { return states_[state].head; }

  // For a state that is no root: the state before it, and the symbol between the two.
  [[nodiscard]] StateId parent(StateId state) const { return parents_[state]; }
  [[nodiscard]] Label label(StateId state) const { return labels_[state]; }

  // The index of the production whose body ends at the state, or kNone.
  [[nodiscard]] std::uint32_t production(StateId state) const { return states_[state].production; }
  [[nodiscard]] bool is_final(StateId state) const { return production(state) != kNone; }
  [[nodiscard]] const Source &source(StateId state) const { return sources_[production(state)]; }
  [[nodiscard]] std::uint32_t rule_of(std::uint32_t production) const {
    return sources_[production].rule;
  }

  [[nodiscard]] bool is_leaf(StateId state) const {
    return states_[state].first_child == states_[state + 1].first_child;
  }
  [[nodiscard]] StateRange nonterminal_children(StateId state) const {
    return StateRange(states_[state].first_child, states_[state].first_terminal_child);
  }
  [[nodiscard]] StateRange terminal_children(StateId state) const {
    return StateRange(states_[state].first_terminal_child, states_[state + 1].first_child);
  }
  [[nodiscard]] StateRange nullable_children(StateId state) const;

  // The final states of a nullable nonterminal whose symbols are all nullable. To take the first
  // each time makes a finite tree.
  [[nodiscard]] std::span<const StateId> empty_bodies(Label nonterminal) const {
    return empty_bodies_[nonterminal];
  }

  // Whether the symbols that lead to the state are all nullable.
  [[nodiscard]] bool can_be_empty(StateId state) const { return can_be_empty_[state]; }

  // Whether a body can end after the state, with one or more symbols that are all nullable.
  [[nodiscard]] bool has_nullable_tail(StateId state) const { return has_nullable_tail_[state]; }

  // The child that the token leads to, or kNone.
  [[nodiscard]] StateId after_token(StateId state, SymbolId token) const;

  // Appends the tokens that lead to a child.
  void append_next_tokens(StateId state, Vec<SymbolId> &tokens) const;

 private:
  class Builder;

  struct State {
    Label head = 0;
    std::uint32_t production = kNone;
    StateId first_child = 0;
    StateId first_terminal_child = 0;
  };

  Vec<State> states_;  // and one more, which ends the last state's children
  Vec<Label> labels_;
  Vec<StateId> parents_;
  Vec<bool> can_be_empty_;
  Vec<bool> has_nullable_tail_;
  Graph empty_bodies_;
  Vec<SymbolId> nonterminals_;  // by label
  Vec<Source> sources_;         // by production
  Label nullable_count_ = 0;
  Label nonterminal_count_ = 0;
  Label start_ = 0;
  bool cyclic_ = false;
};

inline StateRange Trie::nullable_children(StateId state) const {
  StateId end = states_[state].first_child;
  while (end < states_[state].first_terminal_child && is_nullable(labels_[end])) {
    ++end;
  }
  return StateRange(states_[state].first_child, end);
}

inline StateId Trie::after_token(StateId state, SymbolId token) const {
  const Label wanted = nonterminal_count_ + token;
  StateId child = states_[state].first_terminal_child;
  StateId count = states_[state + 1].first_child - child;
  if (count == 0) {
    return kNone;
  }
  // A binary search whose steps need no branch.
  for (; count > 1; count -= count / 2) {
    child += labels_[child + count / 2] <= wanted ? count / 2 : 0;
  }
  return labels_[child] == wanted ? child : kNone;
}

}  // namespace intarsia::context_free
