// Values grouped under dense keys, in two flat arrays: an adjacency list, or the rules of a symbol.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>

#include "proto/base/budget.h"

namespace intarsia {

template <class T>
class Groups {
 public:
  // With no keys.
  explicit Groups(Budget &budget) : Groups(0, budget, [](auto /*add*/) {}) {}

  // `list(add)` calls `add(key, value)` for each value. It runs twice and must do the same both
  // times. A group keeps the order in which its values were added.
  template <class List>
  Groups(std::size_t key_count, Budget &budget, List list)
      : starts_(key_count + 2, &budget), values_(&budget) {
    list([&](std::size_t key, const T & /*value*/) {
      budget.spend();
      ++starts_[key + 2];
    });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(starts_.back());
    // Entry `key + 1` moves from the start of the group to its end, where the next one starts.
    list([&](std::size_t key, const T &value) {
      budget.spend();
      values_[starts_[key + 1]++] = value;
    });
  }

  [[nodiscard]] std::size_t key_count() const { return starts_.size() - 2; }

  [[nodiscard]] std::span<const T> operator[](std::size_t key) const {
    return {values_.data() + starts_[key], values_.data() + starts_[key + 1]};
  }
  [[nodiscard]] std::span<T> operator[](std::size_t key) {
    return {values_.data() + starts_[key], values_.data() + starts_[key + 1]};
  }

 private:
  Vec<std::uint32_t> starts_;
  Vec<T> values_;
};

}  // namespace intarsia
