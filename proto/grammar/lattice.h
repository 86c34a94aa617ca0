// A sentence as weighted readings over stretches of its pieces. backend.h gives the contract.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <span>
#include <tuple>

#include "intarsia/backend.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

using Reading = intarsia_reading;
using Readings = std::span<const Reading>;

// The path of a derivation through a lattice: for each terminal derived, in order, the vertex at
// which its reading ends.
using Ends = std::span<const std::uint32_t>;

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

  // The index of the first reading that leaves the vertex, or else a later one.
  [[nodiscard]] std::uint32_t first_from(std::uint32_t vertex) const { return first_[vertex]; }

  // Null if there is none.
  [[nodiscard]] const Reading *find(std::uint32_t begin, std::uint32_t end,
                                    SymbolId terminal) const {
    return find_reading(from(begin), {.from = begin, .to = end, .terminal = terminal});
  }

 private:
  Readings readings_;
  Vec<std::uint32_t> first_;  // for each vertex, the index of its first reading
};

// A borrowed sentence as an engine gets it: plain tokens, or a lattice. Tokens can also be read as
// a lattice with one path, in which token i leads from vertex i to the next.
class Input {
 public:
  Input() = default;
  template <std::convertible_to<Symbols> Tokens>
  Input(const Tokens &tokens) : tokens_(tokens) {}
  Input(const Lattice &lattice) : lattice_(&lattice) {}

  [[nodiscard]] bool is_lattice() const { return lattice_ != nullptr; }

  // Each of these two is only for a sentence in that form.
  [[nodiscard]] Symbols tokens() const { return tokens_; }
  [[nodiscard]] const Lattice &lattice() const { return *lattice_; }

  // The last vertex.
  [[nodiscard]] std::uint32_t length() const {
    return is_lattice() ? lattice_->length() : static_cast<std::uint32_t>(tokens_.size());
  }

  // The readings, in a lattice's order.
  [[nodiscard]] std::uint32_t size() const {
    return static_cast<std::uint32_t>(is_lattice() ? lattice_->readings().size() : tokens_.size());
  }
  [[nodiscard]] Reading operator[](std::uint32_t index) const {
    return is_lattice() ? lattice_->readings()[index]
                        : Reading{.from = index, .to = index + 1, .terminal = tokens_[index]};
  }
  [[nodiscard]] std::uint32_t first_from(std::uint32_t vertex) const {
    return is_lattice() ? lattice_->first_from(vertex) : vertex;
  }

  // A derivation's path as it is reported: plain tokens have only one, so theirs is left out.
  [[nodiscard]] Ends reported(Ends path) const { return is_lattice() ? path : Ends(); }

  [[nodiscard]] bool has_weights() const {
    return is_lattice() && std::ranges::any_of(lattice_->readings(), [](const Reading &reading) {
             return reading.log_weight != 0;
           });
  }

 private:
  Symbols tokens_;
  const Lattice *lattice_ = nullptr;
};

}  // namespace intarsia
