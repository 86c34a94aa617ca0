#include "backends/engines/gap_table/columns.h"

#include <limits>
#include <numeric>
#include <utility>

namespace intarsia::gap_table {

// A counting sort. A column has one piece for each block of rows that meets it.
void Columns::transpose(const Table &table) {
  const Position last = table.last();
  const auto for_each_cell = [&](const auto &visit) {
    bands_.assign(last + 1, std::numeric_limits<Block>::max());
    for (Position i = 0; i < last; ++i) {
      table.for_each_cell(i, [&](Position j) {
        visit(i, j, std::exchange(bands_[j], block_of(i)) != block_of(i));
      });
    }
  };

  // While column j is written, starts_[j + 1] moves from its start to its end.
  starts_.assign(last + 3, 0);
  for_each_cell([&](Position /*i*/, Position j, bool opens_piece) {
    if (opens_piece) {
      ++starts_[j + 2];
    }
  });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  pieces_.resize(starts_.back());
  for_each_cell([&](Position i, Position j, bool opens_piece) {
    if (opens_piece) {
      pieces_[starts_[j + 1]++] = {block_of(i), 0};
    }
    pieces_[starts_[j + 1] - 1].bits |= bit_of(i);
  });
}

}  // namespace intarsia::gap_table
