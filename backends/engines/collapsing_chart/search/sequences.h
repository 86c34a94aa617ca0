// Numbers distinct sequences from 0 in order of arrival, and keeps a copy of each.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory_resource>
#include <span>

#include "backends/engines/collapsing_chart/meter.h"
#include "proto/base/budget.h"
#include "proto/base/numbering.h"

namespace intarsia::chart {

using Sequence = std::span<const std::uint32_t>;

class Sequences {
  struct Key {
    Sequence items;
    std::uint64_t hash;

    [[nodiscard]] std::uint64_t bits() const { return hash; }
    friend bool operator==(const Key &a, const Key &b) {
      return a.hash == b.hash && std::ranges::equal(a.items, b.items);
    }
  };

 public:
  Sequences(Meter &meter, Budget &budget) : meter_(meter), copies_(&budget), keys_(budget) {}

  // A copy stays where it is.
  [[nodiscard]] Sequence operator[](std::uint32_t number) const { return keys_[number].items; }
  [[nodiscard]] std::size_t size() const { return keys_.size(); }

  Numbering<Key>::Entry add(Sequence items) {
    meter_.spend(32 + 2 * items.size());
    Key key{items, items.size()};
    for (const std::uint32_t item : items) {
      key.hash = (std::rotl(key.hash, 25) + item) * 0x9E3779B97F4A7C15;
    }
    if (const auto known = keys_.find(key)) {
      return {*known, false};
    }
    auto *copy = std::pmr::polymorphic_allocator<std::uint32_t>(&copies_).allocate(items.size());
    key.items = {copy, std::ranges::copy(items, copy).out};
    return keys_.add(key);
  }

 private:
  Meter &meter_;
  std::pmr::monotonic_buffer_resource copies_;
  Numbering<Key> keys_;
};

}  // namespace intarsia::chart
