// Hands out the places of an array in patterns of up to 64, so that sparse rows can share it.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "proto/base/budget.h"

namespace intarsia::context_free {

class RowPacker {
 public:
  explicit RowPacker(Budget &budget) : taken_(&budget) {}

  [[nodiscard]] std::size_t size() const { return size_; }

  // Takes the place at each of the pattern's offsets from a base, and gives that base. Only holes
  // near the end are considered, which keeps it linear.
  std::uint32_t take(std::uint64_t pattern) {
    constexpr std::size_t kLookBack = 128;
    std::size_t base = size_ - std::min(size_, kLookBack);
    taken_.resize(size_ / 64 + 4);
    while (fitting_bases(base, pattern) == 0) {
      base += 64;
    }
    base += std::countr_zero(fitting_bases(base, pattern));
    for (; pattern != 0; pattern &= pattern - 1) {
      const std::size_t place = base + std::countr_zero(pattern);
      taken_[place / 64] |= std::uint64_t{1} << place % 64;
      size_ = std::max(size_, place + 1);
    }
    return static_cast<std::uint32_t>(base);
  }

 private:
  // The bases, among the 64 from `first` on, at which the pattern finds all its places free.
  [[nodiscard]] std::uint64_t fitting_bases(std::size_t first, std::uint64_t pattern) const {
    std::uint64_t clashes = 0;
    for (; pattern != 0; pattern &= pattern - 1) {
      const std::size_t place = first + std::countr_zero(pattern);
      const std::size_t shift = place % 64;
      clashes |= taken_[place / 64] >> shift | taken_[place / 64 + 1] << 1 << (63 - shift);
    }
    return ~clashes;
  }

  Vec<std::uint64_t> taken_;
  std::size_t size_ = 0;
};

}  // namespace intarsia::context_free
