// Sets of code points, as lists of ranges.
#pragma once

#include <compare>
#include <vector>

namespace intarsia {

struct CodeRange {
  char32_t first;
  char32_t last;

  friend auto operator<=>(const CodeRange &, const CodeRange &) = default;
};

// Sorted, and no two of its ranges touch.
using CodeSet = std::vector<CodeRange>;

inline constexpr char32_t kLastCodePoint = 0x10FFFF;

// The union of ranges that come in any order.
CodeSet merged(std::vector<CodeRange> ranges);

CodeSet complement_of(const CodeSet &set);

bool holds(const CodeSet &set, char32_t value);

}  // namespace intarsia
