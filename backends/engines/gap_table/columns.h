// The table transposed. Filling it needs only rows, but reading a derivation out asks where the
// cells that end at a position begin.
#pragma once

#include <cstddef>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/table.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

class Columns {
 public:
  explicit Columns(Budget &budget) : starts_(&budget), pieces_(&budget), bands_(&budget) {}

  void transpose(const Table &table);

  // The i of each filled cell (i, j), in order of block.
  [[nodiscard]] std::span<const Piece> column(Position j) const {
    return {pieces_.data() + starts_[j], pieces_.data() + starts_[j + 1]};
  }

 private:
  Vec<std::size_t> starts_;
  Vec<Piece> pieces_;
  Vec<Block> bands_;
};

}  // namespace intarsia::gap_table
