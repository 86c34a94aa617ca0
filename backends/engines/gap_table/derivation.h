// A leftmost derivation, gathered in terms of positions and handed over in terms of forms.
#pragma once

#include <cstdint>

#include "backends/engines/gap_table/positions.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

class Derivation {
 public:
  Derivation(const RuleSet &grammar, const Positions &positions, Budget &budget)
      : grammar_(grammar),
        positions_(positions),
        budget_(budget),
        steps_(&budget),
        path_(&budget),
        gaps_(&budget) {}

  void start(std::uint32_t axiom) { axiom_ = axiom; }

  // The next insertion, into the gap after `left`. Gaps must come from left to right.
  void insert(std::uint32_t rule, Position left) { steps_.push_back({rule, left}); }

  // Says that the axiom or some insertion puts a symbol at the position. Any order will do.
  void take(Position p) {
    if (positions_.is_lattice()) {
      path_.push_back(p);
    }
  }

  // Leaves a gap for `fill_gaps`. Those of one insertion must come from right to left.
  void open(Cell gap) {
    if (!positions_.are_neighbours(gap.i, gap.j)) {
      gaps_.push_back(gap);
    }
  }

  // `fill(gap)` gives the rule of the gap's first insertion, takes its symbols and opens its gaps.
  template <class Fill>
  void fill_gaps(const Fill &fill) {
    while (!gaps_.empty()) {
      const Cell gap = gaps_.back();
      gaps_.pop_back();
      insert(fill(gap), gap.i);
    }
  }

  // Leaves the derivation empty.
  void hand_to(Answer &answer);

 private:
  const RuleSet &grammar_;
  const Positions &positions_;
  Budget &budget_;
  std::uint32_t axiom_ = 0;
  Vec<Step> steps_;
  Vec<Position> path_;
  Vec<Cell> gaps_;  // those that are open, the leftmost on top
};

}  // namespace intarsia::gap_table
