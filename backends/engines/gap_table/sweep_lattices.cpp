// The parts of a sweep that keep a lattice's full table cheap. Tokens need none of them, since a
// token's row is implied by its first cell.
#include <algorithm>
#include <optional>

#include "backends/engines/gap_table/sweep.h"

namespace intarsia::gap_table {

// Two readings that end at one vertex have the same row, if neither is any rule's left context.
bool Sweep::has_row_of_next(Position i) const {
  const auto is_context = [&](Position p) {
    return trie_.node(InsertionTrie::root_after(table_.symbol(p))).children != 0;
  };
  return i + 1 < table_.last() && positions_.to(i) == positions_.to(i + 1) && !is_context(i) &&
         !is_context(i + 1);
}

void Sweep::fill_reading_rows() {
  constexpr std::size_t kStatesKept = 16;  // of the largest size, which is a word a position
  chains_.reset();
  checkpoints_.reset(kStatesKept * table_.last());
  for (Position i = table_.last(); i-- > 0;) {
    if (!has_row_of_next(i)) {
      start_row(i);
      do {
        close_block();
      } while (!copy_rest() && enter_next_block());
    }
    table_.set_row(i, pieces_);
    chains_.link(i);
  }
}

Word Sweep::unite_reading_rows(std::uint32_t lane, Word positions) {
  const RowUnion &united = chains_.unite({block_, positions});
  auto &sent = lanes_[lane].sent;
  for_each_position({block_, united.heads}, [&](Position p) {
    if (std::ranges::none_of(sent, [&](Position q) { return chains_.holds(q, p); })) {
      send_ahead(lane, table_.row(p));
      std::shift_right(sent.begin(), sent.end(), 1);
      sent.front() = p;
    }
  });
  if (united.next != 0) {
    send_ahead(lane, {.far = &united.next, .far_size = 1});
  }
  return united.near;
}

// Finishes the row, if it can, from one that was in the same state after this block. There are two
// checkpoints, so that the rows of one block can meet those of the next.
bool Sweep::copy_rest() {
  const Block passed = block_ - block_of(row_);
  if (passed < 1 || passed > 2 || neighbours_.end > (block_ + 1) * kWordBits || !write_state()) {
    return false;
  }
  const std::optional<Position> other = checkpoints_.pass(row_, state_);
  if (!other) {
    return false;
  }
  budget_.spend(table_.row(*other).far_size);
  table_.for_each_piece(*other, [&](Piece piece) {
    if (piece.block > block_ && piece.bits != 0) {
      pieces_.push_back(piece);
    }
  });
  drop_what_is_ahead();
  return true;
}

// False if the state is not worth keeping: if no lane runs on, or it is too large.
bool Sweep::write_state() {
  std::size_t size = 2 * parcels_.size();
  for (const std::uint32_t number : lanes_ahead_) {
    size += lanes_[number].ahead.size();
  }
  if (lanes_ahead_.empty() || size > table_.last()) {
    return false;
  }
  state_.assign({table_.symbol(row_), block_, parcels_.size()});
  for (const Parcel &parcel : parcels_) {
    state_.insert(state_.end(),
                  {pair_key(parcel.block, lanes_[parcel.lane].node), parcel.positions});
  }
  std::ranges::sort(lanes_ahead_, {}, [&](std::uint32_t number) { return lanes_[number].node; });
  for (const std::uint32_t number : lanes_ahead_) {
    const Lane &lane = lanes_[number];
    const std::span rest = std::span(lane.ahead).subspan(block_ + 1 - lane.base);
    state_.insert(state_.end(), {lane.node, rest.size()});
    state_.insert(state_.end(), rest.begin(), rest.end());
  }
  return true;
}

}  // namespace intarsia::gap_table
