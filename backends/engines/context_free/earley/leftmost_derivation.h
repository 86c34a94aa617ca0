// Turns the productions of a tree, given in preorder, into steps with their places in the form.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley/trie.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

// A production is given as its final state. The form is `position_` tokens, then the stack from its
// top down.
class LeftmostDerivation {
 public:
  LeftmostDerivation(const Trie &trie, Budget &budget)
      : trie_(trie), budget_(budget), stack_(budget), steps_(budget), ends_(budget) {}

  void start() {
    steps_.clear();
    ends_.clear();
    stack_.clear();
    stack_.push({trie_.start(), kNone});
    position_ = 0;
  }

  // Rewrites the leftmost nonterminal.
  void apply(StateId production) {
    rewrite(production);
    push_symbols(production);
  }

  // The same in parts, for a body that ends in symbols that derive nothing: after `rewrite`, those
  // are given as their productions, the last first, and then come the symbols before them.
  void rewrite(StateId production) {
    pop_to_nonterminal();
    add_step(production);
  }
  void put_off(StateId production) { stack_.push({kNone, production}); }
  void push_symbols(StateId state) {
    for (; !trie_.is_root(state); state = trie_.parent(state)) {
      budget_.spend();
      stack_.push({trie_.label(state), kNone});
    }
  }

  // Over a lattice, each terminal's reading is told in turn.
  void read_to(Position end) { ends_.push(end); }

  void finish() { pop_to_nonterminal(); }

  [[nodiscard]] std::span<const Step> steps() const { return steps_; }
  [[nodiscard]] Ends ends() const { return ends_; }

 private:
  // A symbol of the form, or a production that was put off. The other field is kNone.
  struct Entry {
    Label symbol;
    StateId production;
  };

  void pop_to_nonterminal() {
    while (!stack_.empty()) {
      const auto [symbol, production] = stack_.pop();
      if (production != kNone) {
        add_step(production);
      } else if (trie_.is_terminal(symbol)) {
        ++position_;
      } else {
        return;
      }
    }
  }

  void add_step(StateId production) {
    budget_.spend();
    steps_.push({trie_.source(production).rule, position_});
  }

  const Trie &trie_;
  Budget &budget_;
  PodVector<Entry> stack_;
  PodVector<Step> steps_;
  PodVector<Position> ends_;
  std::uint32_t position_ = 0;
};

}  // namespace intarsia::context_free
