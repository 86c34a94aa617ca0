// A sort that a limit can stop.
#pragma once

#include <algorithm>
#include <functional>

#include "proto/base/budget.h"

namespace intarsia {

template <class Range, class Key = std::identity>
void metered_sort(Range &&range, Budget &budget, Key key = {}) {
  const auto less = [&](const auto &a, const auto &b) {
    budget.spend();
    return a < b;
  };
  std::ranges::sort(range, less, key);
}

}  // namespace intarsia
