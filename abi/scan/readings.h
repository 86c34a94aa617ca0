// What the host notes in a reading's `reserved` field, which backends ignore: whether it came with
// the sentence, and the number under which its stretch of the text is kept.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <tuple>

#include "proto/grammar/lattice.h"

namespace intarsia {

inline std::uint32_t note_of(std::uint32_t extent, bool given) {
  return 2 * extent + (given ? 1 : 0);
}
inline bool is_given(const Reading &reading) { return reading.reserved % 2 != 0; }
inline std::uint32_t extent_number(const Reading &reading) { return reading.reserved / 2; }

// Puts readings in a lattice's order, and gives the end of the distinct ones. Of equal readings the
// heaviest counts, unless one is given and `given_wins`.
inline Reading *sort_readings(Reading *first, Reading *last, bool given_wins) {
  const auto wins = [&](const Reading &reading) { return given_wins && is_given(reading); };
  const auto comes_first = [&](const Reading &a, const Reading &b) {
    return std::tuple(a.from, a.to, a.terminal, wins(b), b.log_weight, a.reserved) <
           std::tuple(b.from, b.to, b.terminal, wins(a), a.log_weight, b.reserved);
  };
  if (!std::is_sorted(first, last, comes_first)) {
    std::sort(first, last, comes_first);
  }
  return std::unique(first, last, std::not_fn(comes_before));
}

}  // namespace intarsia
