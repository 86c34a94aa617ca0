// Finds the first token at which no sentence of the language can go on.
//
// The followers of position p are the symbols that can stand after the first p tokens, the boundary
// among them if a sentence can end there. Every form of an insertion system is a sentence, so they
// are the right neighbours that p can ever have. It gets its first from the insertion or axiom that
// brings it in, which is an item at p of an earlier row i, fit for some follower of i. It gets the
// others from insertions right after it. So one pass over the rows from left to right finds all.
//
// In a lattice a reading's followers are those after any path to it. It has none if no sentence
// begins with such a path, and the fault lies at the furthest vertex where one that has some ends.
#pragma once

#include <cstdint>

#include "backends/engines/gap_table/followers.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/sweep.h"
#include "backends/engines/gap_table/symbol_sets.h"
#include "backends/sdk/engine.h"

namespace intarsia::gap_table {

class Explainer {
 public:
  Explainer(Sweep &sweep, Budget &budget);

  // For the table that the sweep has filled. The result is valid until the next call.
  Rejection explain();

 private:
  [[nodiscard]] bool goes_on(Position p, SetId followers) const;
  void spread(Position row, SetId rights);
  Rejection rejection(std::uint32_t vertex, SetId followers);

  const InsertionTrie &trie_;
  Sweep &sweep_;
  Budget &budget_;
  SymbolSets sets_;
  Followers followers_;
  Vec<SetId> brought_;  // the followers of each position, from the rows spread so far
  Vec<Items> items_;
};

}  // namespace intarsia::gap_table
