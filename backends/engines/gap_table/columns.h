// The table transposed. Filling it needs only rows, but reading a derivation out asks where the
// cells that end at a position begin.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/table.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

class Columns {
 public:
  explicit Columns(Budget &budget)
      : budget_(budget),
        starts_(&budget),
        pieces_(&budget),
        tiles_(&budget),
        tile_numbers_(&budget) {}

  void transpose(const Table &table);

  // The i of each filled cell (i, j), in order of block.
  [[nodiscard]] std::span<const Piece> column(Position j) const {
    return {pieces_.data() + starts_[j], pieces_.data() + starts_[j + 1]};
  }

 private:
  // The cells of a block of rows in a block of columns.
  struct Tile {
    Block block;
    Word columns = 0;  // those that have any
    BitSquare words{};
  };

  template <class Visit>
  void for_each_tile(const Table &table, const Visit &visit);

  Budget &budget_;
  Vec<std::size_t> starts_;
  Vec<Piece> pieces_;
  Vec<Tile> tiles_;
  Vec<std::uint32_t> tile_numbers_;  // by block
};

}  // namespace intarsia::gap_table
