// Random choices that are the same on every platform. The standard fixes the engine's output but
// not that of its distributions, so these use nothing more than IEEE sums and products.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <random>

namespace intarsia::generate {

// A weight made so small that no sum of weights overflows, and still positive.
inline double summable(double weight) {
  return std::max(weight * 0x1p-64, std::numeric_limits<double>::min());
}

class RandomSource {
 public:
  explicit RandomSource(std::uint64_t seed) : engine_(seed) {}

  // From `least` to `most`, both included. The range is far too small for the bias to show.
  std::size_t between(std::size_t least, std::size_t most) {
    return least + static_cast<std::size_t>(engine_() % (most - least + 1));
  }

  // An item's index, by weight. `running_sum` gives an item's weight plus those of all before it,
  // and is positive for the last.
  template <class Items, class RunningSum = std::identity>
  std::size_t pick(const Items &items, RunningSum running_sum = {}) {
    const double fraction = static_cast<double>((engine_() >> 11) + 1) * 0x1p-53;  // in (0, 1]
    const double mark = std::max(fraction * std::invoke(running_sum, items.back()),
                                 std::numeric_limits<double>::min());
    return std::ranges::lower_bound(items, mark, {}, running_sum) - std::begin(items);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace intarsia::generate
