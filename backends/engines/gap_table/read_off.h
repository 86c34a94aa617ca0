// One derivation, read off the rows that gave a short sentence its verdict.
//
// A filled cell (i, j) has a first insertion whose own gaps are all filled cells. So no cell is
// tried in vain, and no forest is built: the items of row i are listed again, over the finished
// rows and only up to j, until one ends a rule there. The items before it give the rule's other
// symbols, and fill every narrower cell of the row that the derivation needs.
//
// The invariant. Items are listed in the order of a sweep, so this is the forest's first tree.
#pragma once

#include <array>
#include <cstdint>

#include "backends/engines/gap_table/derivation.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/positions.h"
#include "backends/engines/gap_table/short_table.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::gap_table {

class ReadOff {
 public:
  ReadOff(const InsertionTrie &trie, const Positions &positions, const ShortRows &rows,
          Budget &budget);

  // A word must hold every position.
  [[nodiscard]] static bool applies(const Positions &positions) {
    return positions.last() < kWordBits;
  }

  // For the rows of an accepted sentence.
  void read(Derivation &derivation);

 private:
  // Some positions of a node's last symbol.
  struct Listed {
    NodeId node;
    Word positions;
    Word reach;  // the union of their rows
    Word known;  // the same for all the node's items so far
  };

  void start_row(Cell gap);
  void fill_cells(Word positions);
  bool list(NodeId node, Word positions);
  void list_until_filled();
  std::uint32_t retrace(Cell gap, Derivation &derivation) const;
  [[nodiscard]] Word twins(Position p, Word among) const;

  const InsertionTrie &trie_;
  const Positions &positions_;
  const ShortRows &rows_;
  Budget &budget_;
  std::array<Word, kWordBits> with_code_{};  // the positions, by their symbols' codes

  Cell gap_{};       // the widest of the row at hand
  Word filled_ = 0;  // the cells that its items have filled
  PodVector<Listed> items_;
  FlatMap latest_;  // for each node, the index of its last items
  PodVector<Candidates> candidates_;
};

}  // namespace intarsia::gap_table
