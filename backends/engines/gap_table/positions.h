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

  void assign(Symbols tokens) {
    lattice_ = nullptr;
    frame(tokens.size());
    std::ranges::copy(tokens, symbols_.begin() + 1);
  }

  // Borrows the lattice.
  void assign(const Lattice &lattice) {
    lattice_ = &lattice;
    frame(lattice.readings().size());
    std::ranges::transform(lattice.readings(), symbols_.begin() + 1, &Reading::terminal);
  }

  [[nodiscard]] bool is_lattice() const { return lattice_ != nullptr; }
  [[nodiscard]] Position last() const { return static_cast<Position>(symbols_.size() - 1); }
  [[nodiscard]] Symbols symbols() const { return symbols_; }
  [[nodiscard]] SymbolId symbol(Position p) const { return symbols_[p]; }

  // The number of pieces.
  [[nodiscard]] std::uint32_t length() const {
    return is_lattice() ? lattice_->length() : last() - 1;
  }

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

  [[nodiscard]] bool is_weighted() const {
    return is_lattice() && std::ranges::any_of(lattice_->readings(), [](const Reading &reading) {
             return reading.log_weight != 0;
           });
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
    const Readings next = lattice_->from(to(p));
    const auto begin = static_cast<Position>(next.data() - lattice_->readings().data()) + 1;
    return {begin, begin + static_cast<Position>(next.size())};
  }

 private:
  void frame(std::size_t count) {
    symbols_.resize(count + 2);
    symbols_.front() = symbols_.back() = boundary_;
  }

  [[nodiscard]] const Reading &reading(Position p) const { return lattice_->readings()[p - 1]; }

  SymbolId boundary_;
  const Lattice *lattice_ = nullptr;
  Vec<SymbolId> symbols_;
};

}  // namespace intarsia::gap_table
