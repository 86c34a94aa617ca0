// What spares a full table of a lattice from uniting its rows one by one.
//
// A token's row is in a union as soon as its first cell is. A reading's row has several first
// cells, and a union seldom has them all. So rows of one symbol are compared instead, and linked
// into chains. The invariant: a row holds the far words of all later rows in its chain, but for
// each one's first word, where its neighbours may lie.
#pragma once

#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/table.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

// The union of the rows of some positions in one block.
struct RowUnion {
  Word positions = 0;
  Word near = 0;
  Word next = 0;   // with the far cells of the heads, it makes up all the far cells
  Word heads = 0;  // the first position of each chain
};

class RowChains {
 public:
  RowChains(const Table &table, Budget &budget)
      : table_(table), budget_(budget), links_(&budget), unions_(&budget) {}

  void reset();

  // For each row, once it is set.
  void link(Position i);

  [[nodiscard]] bool holds(Position earlier, Position later) const {
    return earlier < later && links_[earlier].chain == links_[later].chain;
  }

  // In a full table row after row asks for the same set, so the last from each position is kept.
  const RowUnion &unite(Piece positions) {
    RowUnion &kept = unions_[first_of(positions.bits, positions.block)];
    if (kept.positions != positions.bits) {
      kept = unite_anew(positions);
    }
    return kept;
  }

 private:
  struct Link {
    Position chain;  // its last position
    bool is_first;   // of its chain, so far
    Word later;      // the rest of its chain, within its block
  };

  [[nodiscard]] RowUnion unite_anew(Piece positions) const;

  const Table &table_;
  Budget &budget_;
  Vec<Link> links_;
  Vec<RowUnion> unions_;
};

}  // namespace intarsia::gap_table
