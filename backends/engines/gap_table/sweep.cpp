#include "backends/engines/gap_table/sweep.h"

#include <algorithm>
#include <functional>

namespace intarsia::gap_table {
namespace {

constexpr std::size_t kWorkPerStep = 4;

}  // namespace

Sweep::Sweep(const InsertionTrie &trie, const Positions &positions, Simd simd, Budget &budget)
    : trie_(trie),
      positions_(positions),
      simd_(simd),
      budget_(budget),
      table_(positions, budget),
      roots_(&budget),
      pieces_(&budget),
      candidates_(&budget),
      lane_numbers_(budget),
      lanes_(&budget),
      lanes_ahead_(&budget),
      parcels_(&budget),
      chains_(table_, budget),
      checkpoints_(budget),
      state_(&budget) {}

bool Sweep::recognize() {
  table_.reset();
  const Position last = table_.last();
  if (positions_.is_lattice()) {
    fill_reading_rows();
  } else {
    for (Position i = last; i-- > 0;) {
      sweep(i);
      table_.set_row(i, pieces_);
    }
  }
  sweep(axiom_row());
  return block_ == block_of(last) && (filled_ & bit_of(last)) != 0;
}

void Sweep::append_items(Position row, Vec<Items> &items, Block end) {
  items_ = &items;
  sweep(row, end);
  items_ = nullptr;
  drop_what_is_ahead();
}

void Sweep::drop_what_is_ahead() {
  for (const std::uint32_t number : lanes_ahead_) {
    lanes_[number].ahead.clear();
  }
  lanes_ahead_.clear();
  parcels_.clear();
}

void Sweep::sweep(Position row, Block end) {
  start_row(row);
  do {
    close_block();
  } while (block_ + 1 < end && enter_next_block());
}

void Sweep::start_row(Position row) {
  row_ = row;
  neighbours_ = {};
  lane_numbers_.clear();
  roots_.clear();
  pieces_.clear();
  filled_ = 0;
  if (row == axiom_row()) {
    block_ = 0;
    add_items(trie_.axiom_root(), bit_of(0));
  } else {
    for (const NodeId root :
         {InsertionTrie::root_after(table_.symbol(row)), trie_.root_after_any()}) {
      if (trie_.node(root).children != 0) {
        roots_.push_back(root);
        if (items_ != nullptr) {
          items_->push_back({root, block_of(row), bit_of(row)});
        }
      }
    }
    if (positions_.is_lattice()) {
      neighbours_ = positions_.neighbours(row);
      block_ = block_of(neighbours_.begin);
      fill_cells(neighbours_.in(block_));
    } else {
      block_ = block_of(row + 1);
      fill_cells(bit_of(row + 1));
    }
  }
}

void Sweep::close_block() {
  budget_.spend(kWorkPerStep);
  while (!candidates_.empty()) {
    auto [id, positions] = candidates_.back();
    candidates_.pop_back();
    Word ends = 0;
    while (positions != 0) {
      budget_.spend(kWorkPerStep);
      const Position p = first_of(positions, block_);
      const Word twins = positions & table_.twins(p);
      positions ^= twins;
      ends |= trie_.ends_before(id, table_.symbol(p)) ? twins : 0;
      if (const NodeId child = trie_.child(trie_.node(id), table_.symbol(p)); child != kNoNode) {
        add_items(child, twins);
      }
    }
    if ((ends & ~filled_) != 0) {
      fill_cells(ends & ~filled_);
    }
  }
  if (filled_ != 0) {
    pieces_.push_back({block_, filled_});
  }
}

// Moves on to the next block that anything was sent to, if there is one, and delivers it.
bool Sweep::enter_next_block() {
  const bool has_neighbours = neighbours_.end > (block_ + 1) * kWordBits;
  if (has_neighbours || !lanes_ahead_.empty()) {
    ++block_;
  } else if (!parcels_.empty()) {
    block_ = parcels_.front().block;
  } else {
    return false;
  }
  filled_ = 0;
  budget_.spend(lanes_ahead_.size());
  std::size_t kept = 0;
  for (const std::uint32_t number : lanes_ahead_) {
    Lane &lane = lanes_[number];
    add_reach(lane, lane.ahead[block_ - lane.base]);
    if (block_ + 1 - lane.base < lane.ahead.size()) {
      lanes_ahead_[kept++] = number;
    } else {
      lane.ahead.clear();
    }
  }
  lanes_ahead_.resize(kept);
  while (!parcels_.empty() && parcels_.front().block == block_) {
    budget_.spend(kWorkPerStep);
    add_reach(lanes_[parcels_.front().lane], parcels_.front().positions);
    std::ranges::pop_heap(parcels_, std::greater{}, &Parcel::block);
    parcels_.pop_back();
  }
  if (has_neighbours) {
    fill_cells(neighbours_.in(block_));
  }
  return true;
}

// A new cell (i, j) is a place where the first symbol of another insertion after i can stand.
void Sweep::fill_cells(Word positions) {
  filled_ |= positions;
  if (items_ == nullptr && !positions_.is_lattice()) {
    positions &= ~adopt_rows(positions);
  }
  if (positions != 0) {
    for (const NodeId root : roots_) {
      candidates_.push_back({root, positions});
    }
  }
}

// If a new cell is the first of a row of the same symbol, then that whole row is in this one, and
// leads to nothing more. Fills such rows' cells without trying them, and gives those in this block.
Word Sweep::adopt_rows(Word cells) {
  Word adopted = 0;
  for (Word rest = cells >> 1; rest != 0; rest = without_first(rest) & ~(adopted >> 1)) {
    const Position q = first_of(rest, block_);
    if (q > row_ && table_.symbol(q) == table_.symbol(row_)) {
      adopted |= table_.row(q).near;
      if (table_.row(q).far_size != 0) {
        send_ahead(lane_of(kNoNode), table_.row(q));
      }
    }
  }
  filled_ |= adopted;
  return adopted;
}

void Sweep::add_items(NodeId node, Word positions) {
  if (items_ != nullptr) {
    items_->push_back({node, block_, positions});
  }
  const std::uint32_t lane = lane_of(node);
  const Word reach = positions_.is_lattice() ? unite_reading_rows(lane, positions)
                                             : unite_token_rows(lane, positions);
  add_reach(lanes_[lane], reach);
}

// A node's items all hold the same symbol, so a row whose first cell the lane has is all in it.
Word Sweep::unite_token_rows(std::uint32_t lane, Word positions) {
  Word reach = reach_of(lanes_[lane]);
  Word rest = positions & table_.long_rows(block_) & ~(reach >> 1);
  while (rest != 0) {
    const Row &row = table_.row(first_of(rest, block_));
    reach |= row.near;
    if (row.far_size != 0) {
      send_ahead(lane, row);
    }
    rest = without_first(rest) & ~(reach >> 1);
  }
  return reach | positions << 1;
}

void Sweep::send_ahead(std::uint32_t lane, const Row &row) {
  budget_.spend(row.far_size);
  if (row.is_sparse) {
    row.for_each_far_piece([&](Piece piece) {
      parcels_.push_back({piece.block, lane, piece.bits});
      std::ranges::push_heap(parcels_, std::greater{}, &Parcel::block);
    });
    return;
  }
  Vec<Word> &ahead = lanes_[lane].ahead;
  if (ahead.empty()) {
    lanes_[lane].base = block_ + 1;
    lanes_ahead_.push_back(lane);
  }
  const std::size_t passed = block_ + 1 - lanes_[lane].base;
  if (ahead.size() < passed + row.far_size) {
    ahead.resize(passed + row.far_size);
  }
  merge_words(simd_, row.far_words(), std::span(ahead).subspan(passed));
}

void Sweep::add_reach(Lane &lane, Word positions) {
  if (lane.node == kNoNode) {
    filled_ |= positions;
    return;
  }
  const Word known = reach_of(lane);
  lane.block = block_;
  lane.reach = known | positions;
  if (lane.reach != known) {
    candidates_.push_back({lane.node, positions & ~known});
  }
}

std::uint32_t Sweep::lane_of(NodeId node) {
  const auto [number, is_new] =
      lane_numbers_.try_emplace(node, static_cast<std::uint32_t>(lane_numbers_.size()));
  if (is_new) {
    if (number == lanes_.size()) {
      lanes_.push_back({.ahead = Vec<Word>(&budget_)});
    }
    lanes_[number].node = node;
    lanes_[number].reach = 0;
    lanes_[number].sent.fill(table_.last());
  }
  return number;
}

}  // namespace intarsia::gap_table
