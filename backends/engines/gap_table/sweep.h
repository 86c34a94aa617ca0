// Fills the table of a sentence of any length, a row at a time from right to left.
//
// A row is swept from left to right, a block at a time, and only over blocks that something has
// reached. Rows to its right are final and all steps lead right, so a block that has been left is
// final too. Inside a block, steps are operations on words. What a step reaches in later blocks is
// sent ahead: a dense row by merging its words into the node's lane, a sparse one through a heap.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/gap_table/checkpoints.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/row_chains.h"
#include "backends/engines/gap_table/simd.h"
#include "backends/engines/gap_table/table.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::gap_table {

// The item (node, p) of row i says that the node's string fits after i with its last symbol at p,
// and a filled cell before each of its symbols. These are some items of one node, in one block.
struct Items {
  NodeId node;
  Block block;
  Word positions;
};

class Sweep {
 public:
  Sweep(const InsertionTrie &trie, const Positions &positions, Simd simd, Budget &budget);

  // Fills the table, and says whether an axiom spans it.
  bool recognize();

  [[nodiscard]] const InsertionTrie &trie() const { return trie_; }
  [[nodiscard]] const Table &table() const { return table_; }

  // The axioms are swept like a row, which borrows the number of the one position that has none.
  [[nodiscard]] Position axiom_row() const { return table_.last(); }

  // Sweeps a row of the filled table again, and appends each of its items once, in order of block.
  // A root is an item at the position where the row begins. It may leave out those from `end` on.
  void append_items(Position row, Vec<Items> &items, Block end = kNoBlock);

 private:
  // What can follow a node's string in the current row: the union of its items' rows. The lane of
  // kNoNode carries the rows that are adopted whole.
  struct Lane {
    NodeId node;
    Block block;  // the last in which it reached something
    Word reach;   // what it has reached there
    Block base;   // the block of ahead[0]
    Vec<Word> ahead;
    std::array<Position, 4> sent;  // in a lattice, the last few rows that it has sent ahead
  };

  // Positions that a lane reaches in a later block.
  struct Parcel {
    Block block;
    std::uint32_t lane;
    Word positions;
  };

  void sweep(Position row, Block end = kNoBlock);
  void start_row(Position row);
  void drop_what_is_ahead();
  void close_block();
  bool enter_next_block();

  void fill_cells(Word positions);
  Word adopt_rows(Word cells);
  void add_items(NodeId node, Word positions);
  Word unite_token_rows(std::uint32_t lane, Word positions);
  void send_ahead(std::uint32_t lane, const Row &row);
  void add_reach(Lane &lane, Word positions);
  std::uint32_t lane_of(NodeId node);
  [[nodiscard]] Word reach_of(const Lane &lane) const {
    return lane.block == block_ ? lane.reach : 0;
  }

  void fill_reading_rows();
  [[nodiscard]] bool has_row_of_next(Position i) const;
  Word unite_reading_rows(std::uint32_t lane, Word positions);
  bool copy_rest();
  bool write_state();

  const InsertionTrie &trie_;
  const Positions &positions_;
  Simd simd_;
  Budget &budget_;
  Table table_;

  Vec<Items> *items_ = nullptr;  // where items are recorded, if anywhere
  Vec<NodeId> roots_;            // of the rules whose left context fits the row
  Vec<Piece> pieces_;            // the row, up to the current block
  Position row_ = 0;
  Run neighbours_{};  // of a reading; they may run on into later blocks
  Block block_ = 0;
  Word filled_ = 0;  // the row in the current block
  Vec<Candidates> candidates_;

  FlatMap lane_numbers_;
  Vec<Lane> lanes_;                 // those past lane_numbers_.size() are spare
  Vec<std::uint32_t> lanes_ahead_;  // those with words for later blocks
  Vec<Parcel> parcels_;             // a heap, the nearest block on top

  // Only for a lattice.
  RowChains chains_;
  Checkpoints checkpoints_;
  Vec<Word> state_;
};

}  // namespace intarsia::gap_table
