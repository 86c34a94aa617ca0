// The moves of the LR machine that are known so far, by window and letter: a hash table made for a
// loop in which each look-up waits for the one before it.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "proto/base/budget.h"

namespace intarsia::context_free {

class LrTable {
 public:
  // Values of `next` from here up are not windows.
  static constexpr std::uint32_t kDetour = 1U << 31;
  static constexpr std::uint32_t kUnknown = UINT32_MAX;

  struct Entry {
    std::uint32_t window = kUnknown;
    std::uint32_t letter = 0;
    std::uint32_t next = kUnknown;
    std::uint32_t move = 0;  // as LrTrace knows it
  };

  explicit LrTable(Budget &budget) : entries_(&budget), slots_(&budget) { resize(kMinSlots); }

  // If the move is not known, the entry's `next` says so.
  [[nodiscard]] const Entry &find(std::uint32_t window, std::uint32_t letter) const {
    return slots_[probe(window, letter)];
  }

  void add(Entry entry) {
    entries_.push_back(entry);
    if (kSlotsPerEntry * entries_.size() > slots_.size()) {
      resize(2 * slots_.size());
    } else {
      slots_[probe(entry.window, entry.letter)] = entry;
    }
  }

 private:
  static constexpr std::size_t kMinSlots = 64;
  static constexpr std::size_t kSlotsPerEntry = 3;

  [[nodiscard]] std::size_t probe(std::uint32_t window, std::uint32_t letter) const {
    std::size_t slot = (window * 0x9E3779B97F4A7C15 + letter * 0xC2B2AE3D27D4EB4F) >> shift_;
    while ((slots_[slot].window != window || slots_[slot].letter != letter) &&
           slots_[slot].window != kUnknown) [[unlikely]] {
      slot = (slot + 1) & (slots_.size() - 1);
    }
    return slot;
  }

  // Common moves tend to come first, so they get the slots that are tried first.
  void resize(std::size_t slot_count) {
    slots_.assign(slot_count, Entry{});
    shift_ = std::countl_zero(std::uint64_t{slot_count - 1});
    for (const Entry &entry : entries_) {
      slots_[probe(entry.window, entry.letter)] = entry;
    }
  }

  Vec<Entry> entries_;  // in order of arrival
  Vec<Entry> slots_;
  std::size_t shift_ = 0;
};

}  // namespace intarsia::context_free
