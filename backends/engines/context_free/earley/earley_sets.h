// What the recognizer has found, column by column. There is a column for each position.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/bits.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

using ItemId = std::uint32_t;
using WaiterId = std::uint32_t;

constexpr Position lowest_position(std::uint32_t block, std::uint64_t bits) {
  return 64 * block + std::countr_zero(bits);
}

// Says that something derives the tokens from each of `origins` up to the item's column. For a root
// state, that is its nonterminal, and for any other, the symbols that lead to it. The column's one
// item with the state kNone stands for every prefix that has derived no token yet.
struct Item {
  std::uint64_t origins;
  std::uint32_t block;
  StateId state;
};

// An item, with a state that it is in or moves on to.
struct Move {
  StateId state;
  ItemId item;
};

// A move that is due when the label of its state is found to begin in its item's column.
struct Waiter {
  Move move;
  WaiterId next;  // for the same nonterminal in the same column, or kNone
};

// Says where a column's list of waiters for a nonterminal begins.
struct Slot {
  Label nonterminal = kNone;
  WaiterId first = kNone;
};

// A column's slots, as a small hash table of its own, so that a long sentence stays in the cache.
class Directory {
 public:
  explicit Directory(std::span<Slot> slots) : slots_(slots) {}

  void insert(Slot slot) const { probe(slot.nonterminal, kNone) = slot; }

  // The nonterminal must be awaited in the column, as any is that has been found to begin there.
  [[nodiscard]] WaiterId first_waiter(Label nonterminal) const {
    return probe(nonterminal, nonterminal).first;
  }

 private:
  // The first slot that holds `content`, on the nonterminal's probe sequence.
  [[nodiscard]] Slot &probe(Label nonterminal, Label content) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t index = nonterminal * 0x9E3779B97F4A7C15 >> 32 & mask;
    while (slots_[index].nonterminal != content) {
      index = (index + 1) & mask;
    }
    return slots_[index];
  }

  std::span<Slot> slots_;
};

class EarleySets {
 public:
  struct Added {
    ItemId item;
    std::uint32_t block;
    std::uint64_t gained;  // the origins that it did not have before
    bool is_new;
  };

  EarleySets(const Trie &trie, Budget &budget);

  void clear();

  // Whatever is added from now on belongs to a new column, and `find` looks only there.
  void add_column();
  [[nodiscard]] Position last_column() const { return columns_.size() - 1; }
  [[nodiscard]] ItemId first_item(Position column) const { return columns_[column].first_item; }

  [[nodiscard]] std::span<const Item> items() const { return items_; }
  [[nodiscard]] std::span<const Item> items(Position column) const;

  // Gives the state all the origins of an item.
  Added add(StateId state, ItemId from);

  // The item with the state kNone is the last of its column.
  ItemId add_empty_prefixes();
  [[nodiscard]] ItemId empty_prefixes(Position earlier) const {
    return first_item(earlier + 1) - 1;
  }

  // The item, or kNone.
  [[nodiscard]] ItemId find(StateId state, std::uint32_t block) const;

  PodVector<Waiter> &waiters() { return waiters_; }
  [[nodiscard]] const PodVector<Waiter> &waiters() const { return waiters_; }

  // Makes the last column's directory, with room for `count` nonterminals.
  Directory add_directory(std::size_t count);
  [[nodiscard]] Directory directory(Position earlier) const {
    return Directory({slots_.begin() + columns_[earlier].first_slot,
                      slots_.begin() + columns_[earlier + 1].first_slot});
  }

  // Whether there is enough that is new to make `collect` worth its work.
  [[nodiscard]] bool is_due() const { return items_.size() >= due_items_; }

  // Gives up the columns that the scans from the last one can never lead back to; those must not be
  // asked for again. If they are most of the chart it closes the gaps, numbers what is left anew,
  // in the scans too, and says so.
  bool collect(std::span<Move> scans);

 private:
  // Each of its three parts ends where that of the next column begins.
  struct Column {
    ItemId first_item;
    WaiterId first_waiter;
    std::uint32_t first_slot;
  };

  // So few items stay in the cache, and are not worth collecting.
  static constexpr std::size_t kFewItems = 4'096;

  [[nodiscard]] Column end_of(Position column) const {
    return column == last_column() ? Column{items_.size(), waiters_.size(), slots_.size()}
                                   : columns_[column + 1];
  }
  std::size_t keep_live_columns(std::span<const Move> scans);
  void close_gaps();
  Column move_column(Column from, Column end, Column to);
  void forget_last_column();

  PodVector<Column> columns_;
  PodVector<Item> items_;
  PodVector<Waiter> waiters_;
  PodVector<Slot> slots_;

  // What `collect` keeps from one call to the next.
  std::size_t due_items_ = kFewItems;
  Position first_uncollected_ = 0;
  Vec<Position> kept_;       // the columns before that which are not given up, in order
  Vec<std::uint64_t> live_;  // positions, by block; all 0 between collections

  // The last column's items. Most have their origins near, in the block of the last token.
  std::uint32_t near_block_ = 0;
  Vec<ItemId> near_items_;  // by state
  FlatMap far_items_;       // by state and block
};

inline EarleySets::Added EarleySets::add(StateId state, ItemId from) {
  items_.make_room(1);
  const std::uint64_t origins = items_[from].origins;
  const std::uint32_t block = items_[from].block;
  ItemId *entry = &near_items_[state];
  if (block != near_block_) [[unlikely]] {
    entry = &far_items_.try_emplace(pair_key(state, block), kNone).first;
  }
  // Whether the item is new cannot be predicted, so nothing branches on it.
  const bool is_new = *entry == kNone;
  const ItemId id = *entry = std::min(*entry, items_.size());
  items_.put_if(is_new, {0, block, state});
  const std::uint64_t gained = origins & ~items_[id].origins;
  items_[id].origins |= origins;
  return {id, block, gained, is_new};
}

}  // namespace intarsia::context_free
