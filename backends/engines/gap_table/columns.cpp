#include "backends/engines/gap_table/columns.h"

#include <limits>
#include <numeric>

namespace intarsia::gap_table {
namespace {

constexpr std::uint32_t kNoTile = std::numeric_limits<std::uint32_t>::max();

}  // namespace

// Visits the tiles that have a filled cell, a band of rows at a time.
template <class Visit>
void Columns::for_each_tile(const Table &table, const Visit &visit) {
  for (Block band = 0; band * kWordBits < table.last(); ++band) {
    tiles_.clear();
    for_each_position({band, Run{0, table.last()}.in(band)}, [&](Position i) {
      table.for_each_piece(i, [&](Piece piece) {
        budget_.spend();
        if (piece.bits == 0) {
          return;
        }
        std::uint32_t &number = tile_numbers_[piece.block];
        if (number == kNoTile) {
          number = static_cast<std::uint32_t>(tiles_.size());
          tiles_.push_back({.block = piece.block});
        }
        tiles_[number].words[i % kWordBits] = piece.bits;
        tiles_[number].columns |= piece.bits;
      });
    });
    for (Tile &tile : tiles_) {
      budget_.spend(kWordBits);
      tile_numbers_[tile.block] = kNoTile;
      visit(band, tile);
    }
  }
}

// A counting sort. A column has one piece for each tile that meets it.
void Columns::transpose(const Table &table) {
  tile_numbers_.assign(block_of(table.last()) + 1, kNoTile);

  // While column j is written, starts_[j + 1] moves from its start to its end.
  starts_.assign(table.last() + 3, 0);
  for_each_tile(table, [&](Block /*band*/, const Tile &tile) {
    for_each_position({tile.block, tile.columns}, [&](Position j) { ++starts_[j + 2]; });
  });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  pieces_.resize(starts_.back());
  for_each_tile(table, [&](Block band, Tile &tile) {
    transpose_bits(tile.words);
    for_each_position({tile.block, tile.columns}, [&](Position j) {
      pieces_[starts_[j + 1]++] = {band, tile.words[j % kWordBits]};
    });
  });
}

}  // namespace intarsia::gap_table
