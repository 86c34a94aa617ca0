#include "backends/engines/context_free/earley_sets.h"

namespace intarsia::context_free {

EarleySets::EarleySets(const Trie &trie, Budget &budget)
    : columns_(budget),
      items_(budget),
      waiters_(budget),
      slots_(budget),
      near_items_(trie.size(), kNone, &budget),
      far_items_(budget) {}

void EarleySets::clear() {
  forget_last_column();
  columns_.clear();
  items_.clear();
  waiters_.clear();
  slots_.clear();
}

void EarleySets::add_column() {
  forget_last_column();
  near_block_ = columns_.empty() ? 0 : block_of(last_column());
  columns_.push({items_.size(), slots_.size(), 0});
}

std::span<const Item> EarleySets::items(Position column) const {
  const ItemId end = column == last_column() ? items_.size() : first_item(column + 1);
  return items().first(end).subspan(first_item(column));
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
  columns_.back().slot_count = static_cast<std::uint32_t>(size);
  return directory(last_column());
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
