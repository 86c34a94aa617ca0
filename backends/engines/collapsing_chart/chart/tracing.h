// Derivations read off the chart of an accepted sentence, which differ in more than the order of
// their steps. There is always one. Others are drawn by lot, which is cheap but proves nothing if
// too few turn up.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// Both build the chart again if it has too little history.

void report_one_derivation(Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer);

class Samples {
 public:
  Samples(Chart &chart, const RuleSet &grammar, std::size_t wanted, Budget &budget);

  [[nodiscard]] std::size_t size() const { return seeds_.size(); }
  void report(Answer &answer) const;

  // Gives what `find` gives. If that reaches a limit, the samples are reported in its stead.
  template <class Find>
  auto back_up(Find find, Answer &answer) const {
    try {
      return find();
    } catch (const LimitReached &) {
      report(answer);
      throw;
    }
  }

 private:
  const Chart &chart_;
  const RuleSet &grammar_;
  Budget &budget_;
  Vec<std::uint32_t> seeds_;
};

}  // namespace intarsia::chart
