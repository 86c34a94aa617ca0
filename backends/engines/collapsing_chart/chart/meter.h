// Counts the work that goes through it to a budget, so that a chart can give up after a given
// amount.
#pragma once

#include <cstddef>

#include "proto/base/budget.h"

namespace intarsia::chart {

class Meter {
 public:
  explicit Meter(Budget &budget) : budget_(budget) {}

  void spend(std::size_t work) {
    spent_ += work;
    budget_.spend(work);
  }

  void reset() { spent_ = 0; }
  [[nodiscard]] std::size_t spent() const { return spent_; }

 private:
  Budget &budget_;
  std::size_t spent_ = 0;
};

}  // namespace intarsia::chart
