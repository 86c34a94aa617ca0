// What the recognizer has found, column by column. Column j lies before token j.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/context_free/pile.h"
#include "backends/context_free/trie.h"
#include "proto/model/budget.h"

namespace intarsia::context_free {

using Position = std::uint32_t;
using ItemId = std::uint32_t;
using WaiterId = std::uint32_t;
using LinkId = std::uint32_t;

// Positions come in blocks of 64, so that a set of positions within a block is a word.
constexpr std::uint32_t block_of(Position position) { return position / 64; }
constexpr std::uint64_t bit_of(Position position) { return std::uint64_t{1} << position % 64; }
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

// An item that can move on to `state` when that state's label is found to begin in its column.
struct Waiter {
  StateId state;
  ItemId item;
  WaiterId next;  // for the same nonterminal in the same column, or kNone
  WaiterId top;   // of its chain, once that is known, or kNone
};

// One way in which an item arose, for those of its origins that `left` has.
struct Link {
  StateId state;  // that `left` moved on to, or kNone for a jump up a chain whose top holds `left`
  ItemId left;
  ItemId right;    // the nonterminal that was found, or kNone for a token or the empty string
  Position split;  // where `right` begins
  LinkId next;     // of the same item, or kNone
};

class Chart {
 public:
  explicit Chart(Budget &budget)
      : items(budget),
        waiters(budget),
        links(budget),
        first_links(budget),
        columns_(budget),
        slots_(budget) {}

  void clear();

  // Items that are added from now on belong to a new column.
  void add_column() { columns_.push({items.size(), slots_.size(), 0}); }
  [[nodiscard]] Position column_of(ItemId item) const;

  // Sizes the last column's index for up to `count` nonterminals, before they are given.
  void reserve_awaited(std::size_t count);
  void set_first_waiter(Label nonterminal, WaiterId waiter) {
    slots_[find_slot(columns_.end()[-1], nonterminal, kNone)] = {nonterminal, waiter};
  }

  // The nonterminal must be awaited in the column, as any is that has been found to begin there.
  [[nodiscard]] WaiterId first_waiter(Position column, Label nonterminal) const {
    return slots_[find_slot(columns_[column], nonterminal, nonterminal)].waiter;
  }

  // For a waiter whose item has one origin: that origin, and the first waiter for its head there.
  [[nodiscard]] Position origin(WaiterId waiter) const {
    const Item &item = items[waiters[waiter].item];
    return lowest_position(item.block, item.origins);
  }
  [[nodiscard]] WaiterId above(WaiterId waiter, const Trie &trie) const {
    return first_waiter(origin(waiter), trie.head(waiters[waiter].state));
  }

  Pile<Item> items;
  Pile<Waiter> waiters;
  Pile<Link> links;          // only after a run that keeps them
  Pile<LinkId> first_links;  // by item, likewise

 private:
  // Each column has a small hash table of its own, so that a long sentence stays in the cache.
  struct Column {
    ItemId first_item;
    std::uint32_t first_slot;
    std::uint32_t slot_mask;
  };

  struct Slot {
    Label nonterminal;
    WaiterId waiter;
  };

  // The first slot that holds `content`, on the nonterminal's probe sequence.
  [[nodiscard]] std::size_t find_slot(const Column &column, Label nonterminal,
                                      Label content) const {
    std::size_t index = nonterminal * 0x9E3779B97F4A7C15 >> 32;
    while (slots_[column.first_slot + (index & column.slot_mask)].nonterminal != content) {
      ++index;
    }
    return column.first_slot + (index & column.slot_mask);
  }

  Pile<Column> columns_;
  Pile<Slot> slots_;
};

}  // namespace intarsia::context_free
