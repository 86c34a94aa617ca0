#include "backends/engines/gap_table/row_chains.h"

#include <algorithm>
#include <cstddef>
#include <span>

namespace intarsia::gap_table {
namespace {

// A row looks for a chain among so many positions, and is compared with at most so many.
constexpr Position kChainWindow = 2 * kWordBits;
constexpr std::size_t kMaxComparisons = 8;

}  // namespace

void RowChains::reset() {
  budget_.spend(table_.last());
  links_.assign(table_.last() + 1, {.chain = table_.last()});
  unions_.assign(table_.last(), {});
}

// Puts the row in front of a chain of its symbol, if it holds that chain's first row.
void RowChains::link(Position i) {
  const Row &row = table_.row(i);
  const bool is_worth_it = !row.is_sparse && row.far_size > 1;
  links_[i] = {.chain = i, .is_first = is_worth_it};
  const auto is_within = [](Word part, Word whole) { return (part & ~whole) == 0; };
  const Position end = is_worth_it ? std::min(i + kChainWindow, table_.last()) : i;
  std::size_t comparisons = 0;
  for (Position p = i + 1; p < end && comparisons < kMaxComparisons; ++p) {
    if (table_.symbol(p) != table_.symbol(i) || !links_[p].is_first) {
      continue;
    }
    ++comparisons;
    const std::span<const Word> part = table_.row(p).far_words().subspan(1);
    const std::size_t shift = block_of(p) + 1 - block_of(i);
    budget_.spend(part.size());
    if (shift + part.size() <= row.far_size &&
        std::equal(part.begin(), part.end(), row.far + shift, is_within)) {
      links_[i].chain = links_[p].chain;
      links_[i].later = block_of(p) == block_of(i) ? bit_of(p) | links_[p].later : 0;
      links_[p].is_first = false;
      return;
    }
  }
}

RowUnion RowChains::unite_anew(Piece positions) const {
  RowUnion united{.positions = positions.bits};
  Word held = 0;
  for_each_position(positions, [&](Position p) {
    budget_.spend();
    const Row &row = table_.row(p);
    united.near |= row.near;
    if (row.far_size != 0) {
      united.next |= row.is_sparse ? 0 : row.far_words().front();
      united.heads |= bit_of(p) & ~held;
      held |= links_[p].later;
    }
  });
  return united;
}

}  // namespace intarsia::gap_table
