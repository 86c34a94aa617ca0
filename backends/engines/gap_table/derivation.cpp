#include "backends/engines/gap_table/derivation.h"

#include <algorithm>

#include "proto/base/metered_sort.h"

namespace intarsia::gap_table {

// When the turn of the gap after a position comes, the form begins with the path up to there.
void Derivation::hand_to(Answer &answer) {
  budget_.spend(steps_.size() + path_.size());
  metered_sort(path_, budget_);
  std::uint32_t passed = 0;
  for (Step &step : steps_) {
    while (passed < path_.size() && path_[passed] <= step.position) {
      ++passed;
    }
    const std::uint32_t symbols_before = positions_.is_lattice() ? passed : step.position;
    step.position = symbols_before - grammar_.rules()[step.rule].left_size;
  }
  std::ranges::transform(path_, path_.begin(), [&](Position p) { return positions_.to(p); });
  answer.add_derivation(axiom_, steps_, path_);
  steps_.clear();
  path_.clear();
}

}  // namespace intarsia::gap_table
