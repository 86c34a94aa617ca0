// The chart numbers all its parts in 32 bits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "proto/base/budget.h"

namespace intarsia::chart {

// Stands for "none" among symbols, labels, rules and the like.
inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

inline constexpr std::size_t kNoLimit = std::numeric_limits<std::size_t>::max();

// The number for one more of `count` things. To run out of numbers is to run out of memory.
inline std::uint32_t next_number(std::size_t count) {
  if (count >= kNone) [[unlikely]] {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  return static_cast<std::uint32_t>(count);
}

}  // namespace intarsia::chart
