// What can stand after a string of the trie, or after a symbol, given what can close its gap.
//
// The answers depend on the rules alone, so they are kept from one sentence to the next. Under a
// large lexicon the same few large sets come up in every sentence, and each is worked out once.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/symbol_sets.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::gap_table {

class Followers {
 public:
  Followers(const InsertionTrie &trie, SymbolSets &sets, Budget &budget);

  // Forgets all sets if they have come to take much memory.
  void trim();

  // The set of the boundary alone.
  SetId at_end();

  // What can stand after the node's string, in a rule whose right context is one of `rights`.
  SetId of_item(NodeId node, SetId rights);

  // The right neighbours that `left` can get from those in `rights`, by any number of insertions.
  SetId with_insertions(SymbolId left, SetId rights);

 private:
  // Some rule under a root has this right context and begins with `first`.
  struct Opening {
    SymbolId right;
    SymbolId first;

    friend auto operator<=>(const Opening &, const Opening &) = default;
  };
  using Openings = std::span<const Opening>;

  std::uint32_t index_openings(NodeId root);
  [[nodiscard]] Openings openings(std::uint32_t number) const;
  SetId close(NodeId root, SetId rights);
  void add_openers(Openings all, SymbolId right, SetId known);
  void add(SymbolId symbol, SetId known);

  const InsertionTrie &trie_;
  SymbolSets &sets_;
  Budget &budget_;
  FlatMap of_items_;
  FlatMap closures_;

  // Only for the roots that sentences have needed, each sorted.
  FlatMap root_numbers_;
  Vec<std::size_t> opening_starts_;
  Vec<Opening> openings_;

  Vec<SymbolId> found_;
  Vec<bool> is_found_;  // by symbol; all false between calls
};

}  // namespace intarsia::gap_table
