// The gap table of a sentence of any length.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/positions.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

// The filled cells of one position. Those in its own block are `near`. Those in later blocks are
// kept in one of two ways, chosen row by row, so that memory follows the filled cells.
struct Row {
  Word near = 0;
  const Word *far = nullptr;
  std::uint32_t far_size = 0;
  bool is_sparse = false;

  // If it is not sparse: a word for each block from the next, up to the last with a filled cell.
  [[nodiscard]] std::span<const Word> far_words() const { return {far, far_size}; }

  // If it is: only the words that are not empty, each after the number of its block.
  template <class Visit>
  void for_each_far_piece(const Visit &visit) const {
    for (std::size_t i = 0; i < far_size; i += 2) {
      visit(Piece{static_cast<Block>(far[i]), far[i + 1]});
    }
  }
};

class Table {
 public:
  Table(const Positions &positions, Budget &budget);

  // Starts on the sentence that the positions hold, with no row filled.
  void reset();

  // `pieces` are in order, and none is empty.
  void set_row(Position i, std::span<const Piece> pieces);

  [[nodiscard]] const Positions &positions() const { return positions_; }

  // The right boundary's position. It has no row.
  [[nodiscard]] Position last() const { return static_cast<Position>(symbols_.size() - 1); }
  [[nodiscard]] SymbolId symbol(Position p) const { return symbols_[p]; }
  [[nodiscard]] const Row &row(Position i) const { return rows_[i]; }

  // The positions in p's block that hold the same symbol as p.
  [[nodiscard]] Word twins(Position p) const { return twins_[p]; }

  // The positions in a block whose rows do not lie wholly in the next bit of the same word.
  [[nodiscard]] Word long_rows(Block block) const { return long_rows_[block]; }

  [[nodiscard]] std::size_t count_cells() const;

  // Visits the j of each filled cell (i, j), in order.
  template <class Visit>
  void for_each_cell(Position i, const Visit &visit) const {
    for_each_piece(i, [&](Piece piece) {
      budget_.spend(kWordBits / 4);
      for_each_position(piece, visit);
    });
  }

  // The same a block at a time. A piece may be empty.
  template <class Visit>
  void for_each_piece(Position i, const Visit &visit_piece) const {
    const Row &cells = rows_[i];
    Block block = block_of(i);
    visit_piece({block, cells.near});
    if (cells.is_sparse) {
      cells.for_each_far_piece(visit_piece);
      return;
    }
    for (const Word bits : cells.far_words()) {
      visit_piece({++block, bits});
    }
  }

 private:
  void set_far_cells(Row &row, Block own, std::span<const Piece> pieces);
  std::span<Word> allocate(std::size_t words);

  const Positions &positions_;
  Budget &budget_;
  Symbols symbols_;
  Vec<Word> twins_;
  Vec<Word> long_rows_;
  Vec<Row> rows_;
  Vec<Vec<Word>> chunks_;  // the far words; a chunk never outgrows its capacity, so they stay put
  std::size_t chunk_ = 0;
};

}  // namespace intarsia::gap_table
