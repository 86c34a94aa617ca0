#include "abi/pattern/code_set.h"

#include <algorithm>

namespace intarsia {

CodeSet merged(std::vector<CodeRange> ranges) {
  std::ranges::sort(ranges);
  CodeSet set;
  for (const CodeRange range : ranges) {
    if (!set.empty() && range.first <= set.back().last + 1) {
      set.back().last = std::max(set.back().last, range.last);
    } else {
      set.push_back(range);
    }
  }
  return set;
}

CodeSet complement_of(const CodeSet &set) {
  CodeSet others;
  char32_t next = 0;
  for (const CodeRange range : set) {
    if (range.first > next) {
      others.push_back({next, range.first - 1});
    }
    next = range.last + 1;
  }
  if (next <= kLastCodePoint) {
    others.push_back({next, kLastCodePoint});
  }
  return others;
}

bool holds(const CodeSet &set, char32_t value) {
  const auto range = std::ranges::lower_bound(set, value, {}, &CodeRange::last);
  return range != set.end() && range->first <= value;
}

}  // namespace intarsia
