#include "backends/engines/gap_table/table.h"

#include <algorithm>
#include <array>
#include <bit>

namespace intarsia::gap_table {
namespace {

// A row is sparse if fewer than one in so many of its far words have a filled cell.
constexpr std::size_t kSparseRatio = 8;

constexpr std::size_t kChunkWords = 8192;

void find_twins(Symbols block, std::span<Word> twins) {
  std::array<Word, kWordBits> with_code{};
  for (Position p = 0; p < block.size(); ++p) {
    with_code[code_of(block[p])] |= bit_of(p);
  }
  for (Position p = 0; p < block.size(); ++p) {
    Word &unsorted = with_code[code_of(block[p])];
    if ((unsorted & bit_of(p)) != 0) {
      const Word same = filter(unsorted, [&](Position other) { return block[other] == block[p]; });
      for_each_position({0, same}, [&](Position twin) { twins[twin] = same; });
      unsorted ^= same;
    }
  }
}

}  // namespace

Table::Table(const Positions &positions, Budget &budget)
    : positions_(positions),
      budget_(budget),
      twins_(&budget),
      long_rows_(&budget),
      rows_(&budget),
      chunks_(&budget) {}

void Table::reset() {
  symbols_ = positions_.symbols();
  twins_.resize(symbols_.size());
  for (std::size_t first = 0; first < symbols_.size(); first += kWordBits) {
    budget_.spend(kWordBits);
    const std::size_t size = std::min<std::size_t>(kWordBits, symbols_.size() - first);
    find_twins(symbols_.subspan(first, size), std::span(twins_).subspan(first, size));
  }
  long_rows_.assign(block_of(last()) + 1, 0);
  rows_.resize(last());
  for (Vec<Word> &chunk : chunks_) {
    chunk.clear();
  }
  chunk_ = 0;
}

void Table::set_row(Position i, std::span<const Piece> pieces) {
  const Block own = block_of(i);
  Row &row = rows_[i] = {};
  if (!pieces.empty() && pieces.front().block == own) {
    row.near = pieces.front().bits;
    pieces = pieces.subspan(1);
  }
  if (!pieces.empty() || without_first(row.near) != 0) {
    long_rows_[own] |= bit_of(i);
  }
  if (!pieces.empty()) {
    set_far_cells(row, own, pieces);
  }
}

void Table::set_far_cells(Row &row, Block own, std::span<const Piece> pieces) {
  const std::size_t blocks = pieces.back().block - own;
  row.is_sparse = blocks > kSparseRatio * pieces.size();
  const std::span<Word> far = allocate(row.is_sparse ? 2 * pieces.size() : blocks);
  row.far = far.data();
  row.far_size = static_cast<std::uint32_t>(far.size());
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    if (row.is_sparse) {
      far[2 * k] = pieces[k].block;
      far[2 * k + 1] = pieces[k].bits;
    } else {
      far[pieces[k].block - own - 1] = pieces[k].bits;
    }
  }
}

std::size_t Table::count_cells() const {
  std::size_t count = 0;
  for (Position i = 0; i < last(); ++i) {
    budget_.spend(1 + rows_[i].far_size);
    for_each_piece(i, [&](Piece piece) { count += std::popcount(piece.bits); });
  }
  return count;
}

// Gives so many words, all zero.
std::span<Word> Table::allocate(std::size_t words) {
  budget_.spend(words);
  while (chunk_ < chunks_.size() && chunks_[chunk_].capacity() - chunks_[chunk_].size() < words) {
    ++chunk_;
  }
  if (chunk_ == chunks_.size()) {
    chunks_.emplace_back().reserve(std::max(words, kChunkWords));
  }
  Vec<Word> &chunk = chunks_[chunk_];
  chunk.resize(chunk.size() + words);
  return std::span(chunk).last(words);
}

}  // namespace intarsia::gap_table
