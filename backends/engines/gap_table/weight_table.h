// The Viterbi kernel: the gap table with the log weight of each cell's best derivation in place of
// its bit.
//
// Rows are filled from right to left, and each from left to right. A trie node that a row has come
// to has a lane: for each position j, the best weight of the node's string laid after the row's
// symbol, with all its gaps filled up to j. Going on to a child at j adds one number to row j and
// takes the maximum with the child's lane, which is the work that vectors do.
//
// The invariant. All steps lead right, so when the turn of j comes every lane is final up to j.
// A step is left out only if no rule could use it, never for its weight, so the result is exact.
//
// There are no back pointers. The few rows that the best derivation uses are filled once more, as
// far as it needs them, and their lanes show which step gave each weight.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/gap_table/derivation.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/positions.h"
#include "backends/engines/gap_table/simd.h"
#include "backends/engines/gap_table/table.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::gap_table {

class WeightTable {
 public:
  WeightTable(const InsertionTrie &trie, const Positions &positions, Simd simd, Budget &budget);

  // It has a number for every cell, filled or not. That suits any short sentence, and a longer one
  // whose table is of a moderate size and well filled.
  [[nodiscard]] static bool suits(const Table &table);

  // For an accepted sentence.
  void find_best(Derivation &derivation);

 private:
  struct Lane {
    NodeId node;
    std::uint32_t parent;  // a lane; a root's is itself
    Position begin;        // of the weights that mean something
    std::size_t origin;    // where in `lane_weights_` that of position 0 would be
  };

  // What steps need to know of a position.
  struct Summary {
    std::size_t origin;  // as in a lane, for its row in `cells_`
    Position end;        // one past the row's last filled cell
    Word row_codes;      // of the symbols that the row has a cell for
    Word later_codes;    // of all symbols after the position
  };

  // The best rule that ends at some position, of those of the selected lanes.
  struct Winner {
    double log_weight = kImpossible;
    std::uint32_t lane = 0;
    const Ending *ending = nullptr;
  };

  void lay_out();
  void summarize(Position i);
  void fill_row(Position i, Position last);
  template <class Vectors>
  void fill_row_with(Position i, Position last);
#ifdef INTARSIA_AVX2
  [[INTARSIA_AVX2]] void fill_row_with_avx2(Position i, Position last);
#endif
  std::uint32_t start_row(Position i);
  void select_lanes(Position j);
  [[nodiscard]] Winner best_ending(Position j) const;
  template <class Vectors>
  void step(std::uint32_t lane, Position j);
  void add_lane(NodeId node, std::uint32_t parent, Position begin, Word codes);
  std::uint32_t retrace(Cell gap, Derivation &derivation);

  [[nodiscard]] double *row(Position i) { return cells_.data() + summaries_[i].origin; }
  [[nodiscard]] double *weights(std::uint32_t lane) const {
    return lane_weights_.begin() + lanes_[lane].origin;
  }

  const InsertionTrie &trie_;
  const Positions &positions_;
  Simd simd_;
  Budget &budget_;
  Vec<double> cells_;
  Vec<Summary> summaries_;

  // The row at hand. The axioms' has the number of the last position, as in a sweep.
  Position row_ = 0;
  Position width_ = 0;    // of the lanes, in whole vectors
  Position horizon_ = 0;  // no lane has a weight from here on
  FlatMap lane_numbers_;
  PodVector<Lane> lanes_;
  PodVector<Word> lane_codes_;  // of the symbols at which each can end or go on
  PodVector<double> lane_weights_;
  PodVector<std::uint32_t> selected_;
};

}  // namespace intarsia::gap_table
