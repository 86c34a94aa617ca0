#include "backends/engines/context_free/earley/earley_sets.h"

#include <ranges>

namespace intarsia::context_free {

EarleySets::EarleySets(const Trie &trie, Budget &budget)
    : columns_(budget),
      items_(budget),
      waiters_(budget),
      slots_(budget),
      kept_(&budget),
      live_(&budget),
      near_items_(trie.size(), kNone, &budget),
      far_items_(budget) {}

void EarleySets::clear() {
  forget_last_column();
  columns_.clear();
  items_.clear();
  waiters_.clear();
  slots_.clear();
  due_items_ = kFewItems;
  first_uncollected_ = 0;
  kept_.clear();
}

void EarleySets::add_column() {
  forget_last_column();
  near_block_ = columns_.empty() ? 0 : block_of(last_column());
  columns_.push({items_.size(), waiters_.size(), slots_.size()});
}

std::span<const Item> EarleySets::items(Position column) const {
  return items().first(end_of(column).first_item).subspan(first_item(column));
}

ItemId EarleySets::add_empty_prefixes() {
  items_.push({bit_of(last_column()), block_of(last_column()), kNone});
  return items_.size() - 1;
}

ItemId EarleySets::find(StateId state, std::uint32_t block) const {
  if (block == near_block_) {
    return near_items_[state];
  }
  const ItemId *const found = far_items_.find(pair_key(state, block));
  return found != nullptr ? *found : kNone;
}

Directory EarleySets::add_directory(std::size_t count) {
  const std::size_t size = count == 0 ? 0 : std::bit_ceil(2 * count);
  slots_.append(size, {});
  return Directory({slots_.end() - size, size});
}

bool EarleySets::collect(std::span<Move> scans) {
  const bool mostly_dead = 4 * keep_live_columns(scans) <= items_.size();
  if (mostly_dead) {
    const ItemId last_first = first_item(last_column());
    close_gaps();
    for (Move &scan : scans) {
      scan.item -= last_first - first_item(last_column());
    }
  }
  due_items_ = kFewItems + 5 * std::size_t{items_.size()};
  return mostly_dead;
}

void EarleySets::close_gaps() {
  Column to{0, 0, 0};
  Column from = columns_[kept_.front()];
  for (std::size_t i = 0; i < kept_.size(); ++i) {
    const Position column = kept_[i];
    const Column end = end_of(column);
    columns_[column] = to;
    to = move_column(from, end, to);
    if (column != last_column()) {
      from = columns_[kept_[i + 1]];
      columns_[column + 1] = to;
    }
  }
  items_.extend_to(items_.begin() + to.first_item);
  waiters_.extend_to(waiters_.begin() + to.first_waiter);
  slots_.extend_to(slots_.begin() + to.first_slot);
}

// A column is live if something may yet be completed from it. Origins never lie further on, so one
// pass from the last to the first finds them all. Gives the number of their items.
std::size_t EarleySets::keep_live_columns(std::span<const Move> scans) {
  for (; first_uncollected_ <= last_column(); ++first_uncollected_) {
    kept_.push_back(first_uncollected_);
  }
  live_.resize(std::max<std::size_t>(live_.size(), block_of(last_column()) + 1));
  const auto mark = [&](Move move) { live_[items_[move.item].block] |= items_[move.item].origins; };
  std::ranges::for_each(scans, mark);
  live_[block_of(last_column())] |= bit_of(last_column());
  auto kept = kept_.end();
  std::size_t item_count = 0;
  for (const Position column : kept_ | std::views::reverse) {
    if ((live_[block_of(column)] & bit_of(column)) != 0) {
      const Column end = end_of(column);
      item_count += end.first_item - first_item(column);
      for (WaiterId id = columns_[column].first_waiter; id < end.first_waiter; ++id) {
        mark(waiters_[id].move);
      }
      live_[block_of(column)] &= ~bit_of(column);
      *--kept = column;
    }
  }
  kept_.erase(kept_.begin(), kept);
  return item_count;
}

// Gives where the column ends after the move.
EarleySets::Column EarleySets::move_column(Column from, Column end, Column to) {
  if (from.first_item == to.first_item) {
    return end;
  }
  const std::uint32_t items_back = from.first_item - to.first_item;
  const std::uint32_t waiters_back = from.first_waiter - to.first_waiter;
  const auto moved = [&](WaiterId id) { return id == kNone ? kNone : id - waiters_back; };
  for (ItemId id = from.first_item; id < end.first_item; ++id) {
    items_[to.first_item++] = items_[id];
  }
  for (WaiterId id = from.first_waiter; id < end.first_waiter; ++id) {
    const auto [move, next] = waiters_[id];
    waiters_[to.first_waiter++] = {{move.state, move.item - items_back}, moved(next)};
  }
  for (std::uint32_t id = from.first_slot; id < end.first_slot; ++id) {
    slots_[to.first_slot++] = {slots_[id].nonterminal, moved(slots_[id].first)};
  }
  return to;
}

void EarleySets::forget_last_column() {
  if (columns_.empty()) {
    return;
  }
  far_items_.clear();
  for (const Item &item : items(last_column())) {
    if (item.state != kNone) {
      near_items_[item.state] = kNone;
    }
  }
}

}  // namespace intarsia::context_free
