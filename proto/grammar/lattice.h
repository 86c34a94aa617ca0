// A sentence as weighted readings over stretches of its pieces. backend.h gives the contract.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <tuple>

#include "intarsia/backend.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

using Reading = intarsia_reading;
using Readings = std::span<const Reading>;

// The order of a lattice's readings.
inline bool comes_before(const Reading &a, const Reading &b) {
  return std::tie(a.from, a.to, a.terminal) < std::tie(b.from, b.to, b.terminal);
}

// The reading with that stretch and terminal among sorted ones, or null.
inline const Reading *find_reading(Readings sorted, const Reading &wanted) {
  const auto found = std::ranges::lower_bound(sorted, wanted, comes_before);
  return found == sorted.end() || comes_before(wanted, *found) ? nullptr : &*found;
}

// An index over borrowed readings. The vertices run from 0 to `length()`, in topological order.
class Lattice {
 public:
  explicit Lattice(Budget &budget) : first_(&budget) {}

  void assign(Readings sorted, std::uint32_t length) {
    readings_ = sorted;
    first_.assign(std::size_t{length} + 2, 0);
    for (const Reading &reading : sorted) {
      ++first_[reading.from + 1];
    }
    for (std::uint32_t vertex = 0; vertex <= length; ++vertex) {
      first_[vertex + 1] += first_[vertex];
    }
  }

  [[nodiscard]] std::uint32_t length() const {
    return static_cast<std::uint32_t>(first_.size() - 2);
  }
  [[nodiscard]] Readings readings() const { return readings_; }

  // Those that leave the vertex.
  [[nodiscard]] Readings from(std::uint32_t vertex) const {
    return readings_.subspan(first_[vertex], first_[vertex + 1] - first_[vertex]);
  }

  // Null if there is none.
  [[nodiscard]] const Reading *find(std::uint32_t begin, std::uint32_t end,
                                    SymbolId terminal) const {
    return find_reading(from(begin), {.from = begin, .to = end, .terminal = terminal});
  }

 private:
  Readings readings_;
  Vec<std::uint32_t> first_;  // for each vertex, the index of its first reading
};

}  // namespace intarsia
