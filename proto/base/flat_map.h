// A hash map for the hot loops of engines. Unlike the maps of the standard library and of Boost
// 1.74, it is one flat array and is emptied in constant time, so a warm workspace neither allocates
// nor pays for a large earlier sentence.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "proto/base/budget.h"

namespace intarsia {

constexpr std::uint64_t pair_key(std::uint32_t high, std::uint32_t low) {
  return std::uint64_t{high} << 32 | low;
}

// From 64-bit keys to 32-bit values.
class FlatMap {
 public:
  explicit FlatMap(Budget &budget) : budget_(&budget), slots_(kMinSlots, &budget) {}

  void clear() {
    size_ = 0;
    if (++epoch_ == 0) {
      std::ranges::fill(slots_, Slot{});
      epoch_ = 1;
    }
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  // The key's value, or null. Valid until the next insertion.
  [[nodiscard]] const std::uint32_t *find(std::uint64_t key) const {
    const Slot &slot = slots_[probe(key)];
    return slot.epoch == epoch_ ? &slot.value : nullptr;
  }

  // Inserts the key if it is absent. Gives its value, valid until the next insertion, and whether
  // it was absent.
  std::pair<std::uint32_t &, bool> try_emplace(std::uint64_t key, std::uint32_t value) {
    if (2 * size_ >= slots_.size()) [[unlikely]] {
      grow();
    }
    Slot &slot = slots_[probe(key)];
    const bool absent = slot.epoch != epoch_;
    if (absent) {
      slot = {key, value, epoch_};
      ++size_;
    }
    return {slot.value, absent};
  }

 private:
  static constexpr std::size_t kMinSlots = 16;

  // A slot is in use if it carries the map's epoch.
  struct Slot {
    std::uint64_t key = 0;
    std::uint32_t value = 0;
    std::uint32_t epoch = 0;
  };

  // The slot that holds the key, or the free one where it belongs.
  [[nodiscard]] std::size_t probe(std::uint64_t key) const {
    const std::size_t mask = slots_.size() - 1;
    const std::uint64_t hash = (key ^ key >> 29) * 0x9E3779B97F4A7C15;
    std::size_t index = hash >> std::countl_zero(std::uint64_t{mask});
    while (slots_[index].epoch == epoch_ && slots_[index].key != key) {
      index = (index + 1) & mask;
    }
    return index;
  }

  void grow() {
    const Vec<Slot> old = std::exchange(slots_, Vec<Slot>(2 * slots_.size(), budget_));
    for (const Slot &slot : old) {
      budget_->spend();
      if (slot.epoch == epoch_) {
        slots_[probe(slot.key)] = slot;
      }
    }
  }

  Budget *budget_;
  Vec<Slot> slots_;
  std::size_t size_ = 0;
  std::uint32_t epoch_ = 1;
};

}  // namespace intarsia
