// Numbers distinct keys from 0 in order of arrival. That makes it a set, an interner and a queue.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "proto/base/budget.h"

namespace intarsia {

struct Pair {
  std::uint32_t first = 0;
  std::uint32_t second = 0;

  [[nodiscard]] std::uint64_t bits() const { return std::uint64_t{first} << 32 | second; }
  friend bool operator==(const Pair &, const Pair &) = default;
};

// A Key compares with `==`, and its `bits()` seldom agree with those of another.
template <class Key>
class Numbering {
 public:
  struct Entry {
    std::uint32_t number;
    bool is_new;
  };

  // It has room for `expected` keys before it first grows.
  explicit Numbering(Budget &budget, std::size_t expected = 0)
      : budget_(&budget),
        keys_(&budget),
        slots_(std::bit_ceil(kMinSlots + 2 * expected), kFree, &budget) {}

  [[nodiscard]] std::size_t size() const { return keys_.size(); }
  [[nodiscard]] Key operator[](std::size_t number) const { return keys_[number]; }

  [[nodiscard]] std::optional<std::uint32_t> find(const Key &key) const {
    const std::uint32_t number = slots_[probe(key)];
    return number == kFree ? std::nullopt : std::optional(number);
  }

  Entry add(const Key &key) {
    if (2 * keys_.size() >= slots_.size()) [[unlikely]] {
      grow();
    }
    std::uint32_t &slot = slots_[probe(key)];
    if (slot != kFree) {
      return {slot, false};
    }
    keys_.push_back(key);
    slot = static_cast<std::uint32_t>(keys_.size() - 1);
    return {slot, true};
  }

  void clear() {
    keys_.clear();
    slots_.assign(kMinSlots, kFree);
  }

 private:
  static constexpr std::size_t kMinSlots = 16;
  static constexpr std::uint32_t kFree = UINT32_MAX;
  static constexpr std::size_t kProbeWork = 8;  // most probes miss the cache

  // The slot that holds the key's number, or the free one where it belongs.
  [[nodiscard]] std::size_t probe(const Key &key) const {
    budget_->spend(kProbeWork);
    const std::uint64_t mask = slots_.size() - 1;
    const std::uint64_t bits = key.bits();
    std::size_t slot = (bits ^ bits >> 29) * 0x9E3779B97F4A7C15 >> std::countl_zero(mask);
    while (slots_[slot] != kFree && keys_[slots_[slot]] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  void grow() {
    if (keys_.size() > kFree / 2) {
      throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
    }
    slots_.assign(2 * slots_.size(), kFree);
    for (std::uint32_t number = 0; number < keys_.size(); ++number) {
      slots_[probe(keys_[number])] = number;
    }
  }

  Budget *budget_;
  Vec<Key> keys_;
  Vec<std::uint32_t> slots_;  // open addressing; a power of two, at most half full
};

}  // namespace intarsia
