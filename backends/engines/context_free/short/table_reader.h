// Reads one tree off the table of the short recognizer, from the top down.
//
// For a nonterminal over a span, it walks the nonterminal's trie with sets of positions until a
// body ends where the span does. A body in which one nonterminal covers the whole span could lead
// round a cycle. So those come last, and then by the shortest way to a body of another kind.
//
// Invariant: each subtree is in the table or nullable, so it has a tree and nothing is ever undone.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/earley/leftmost_derivation.h"
#include "backends/engines/context_free/earley/trie.h"
#include "backends/engines/context_free/short/short_recognizer.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class TableReader {
 public:
  TableReader(const Trie &trie, const ShortRecognizer &table, Budget &budget);

  // For the tokens that the recognizer has just accepted.
  void read(Symbols tokens, LeftmostDerivation &derivation);

 private:
  using Positions = ShortRecognizer::Positions;

  struct Subtree {
    Label nonterminal;
    Position begin;
    Position end;
  };

  // The symbols that lead to the state derive the tokens from a subtree's beginning to each end.
  struct Prefix {
    StateId state;
    std::uint32_t length;
    Positions ends;
  };

  // A state whose label can cover a subtree's whole span, with nothing on either side.
  struct UnitStep {
    StateId state;
    std::uint32_t from;  // the step whose label is this one's head, or kNone
  };

  // Each gives a production's final state, and adds the subtrees for its symbols.
  StateId take_production(Subtree subtree);
  StateId take_unit_step(Subtree subtree);
  StateId take_body(Prefix body, Subtree subtree);
  void add_empty_subtrees(StateId from, StateId to, Position position);

  [[nodiscard]] Prefix find_body(Subtree subtree, std::uint32_t unit_step);
  void extend(Prefix prefix, Subtree subtree, std::uint32_t unit_step);
  [[nodiscard]] Positions ends(Label label, Position begin, Subtree subtree) const;

  const Trie &trie_;
  const ShortRecognizer &table_;
  Budget &budget_;
  Symbols tokens_;
  PodVector<Subtree> subtrees_;
  PodVector<StateId> planned_;  // unit steps that are still to take, the next on top

  // The search for the subtree at hand.
  PodVector<Prefix> prefixes_;  // to be extended
  Vec<Positions> path_;         // by length: the ends of the prefixes of the one at hand
  PodVector<UnitStep> unit_steps_;
  FlatMap seen_;  // the labels of those
};

}  // namespace intarsia::context_free
