// A sentence as the table sees it. Position 0 is the left boundary and the last position is the
// right one. Between them stand the tokens, or a lattice's readings in their order.
//
// The neighbours of a position are those that can stand right after it. They come later and are
// consecutive, since readings are sorted by the vertex that they leave. A token has one neighbour;
// a reading may have several, or none. That is all that sets a lattice apart.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "backends/engines/gap_table/position_sets.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"

namespace intarsia::gap_table {

class Positions {
 public:
  Positions(SymbolId boundary, Budget &budget) : boundary_(boundary), symbols_(&budget) {}

  void assign(const Input &input) {
    input_ = input;
    symbols_.resize(std::size_t{input.size()} + 2);
    symbols_.front() = symbols_.back() = boundary_;
    if (is_lattice()) {
      std::ranges::transform(input.lattice().readings(), symbols_.begin() + 1, &Reading::terminal);
    } else {
      std::ranges::copy(input.tokens(), symbols_.begin() + 1);
    }
  }

  [[nodiscard]] const Input &input() const { return input_; }
  [[nodiscard]] bool is_lattice() const { return input_.is_lattice(); }
  [[nodiscard]] Position last() const { return static_cast<Position>(symbols_.size() - 1); }
  [[nodiscard]] Symbols symbols() const { return symbols_; }
  [[nodiscard]] SymbolId symbol(Position p) const { return symbols_[p]; }

  // The number of pieces.
  [[nodiscard]] std::uint32_t length() const { return input_.length(); }

  // The vertex before any position but the first, and the vertex after any but the last.
  [[nodiscard]] std::uint32_t from(Position p) const {
    return !is_lattice() ? p - 1 : p == last() ? length() : reading(p).from;
  }
  [[nodiscard]] std::uint32_t to(Position p) const {
    return !is_lattice() || p == 0 ? p : reading(p).to;
  }

  // For any position but a boundary.
  [[nodiscard]] double log_weight(Position p) const {
    return is_lattice() ? reading(p).log_weight : 0;
  }

  [[nodiscard]] bool are_neighbours(Position i, Position j) const { return to(i) == from(j); }

  // For any position but the last.
  [[nodiscard]] Run neighbours(Position p) const {
    if (!is_lattice()) {
      return {p + 1, p + 2};
    }
    if (to(p) == length()) {
      return {last(), last() + 1};
    }
    return {input_.first_from(to(p)) + 1, input_.first_from(to(p) + 1) + 1};
  }

 private:
  [[nodiscard]] const Reading &reading(Position p) const {
    return input_.lattice().readings()[p - 1];
  }

  SymbolId boundary_;
  Input input_;
  Vec<SymbolId> symbols_;
};

}  // namespace intarsia::gap_table
