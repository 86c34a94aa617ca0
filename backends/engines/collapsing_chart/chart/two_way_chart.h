// Builds a sentence's chart from whichever end proves cheaper.
//
// A chart knows nothing of the tokens that it has not reached, and must keep whatever they might
// call for. So a grammar can be easy from one end and exponential from the other. The chart from
// the last token goes alone while no position stalls it, and most sentences end there. Otherwise
// the mirrored one joins it. The one that has come further goes on, and the other gets work in
// proportion to the most that one position has cost the leader. That is little if the leader's cost
// is polynomial, and as much as the leader's own if it doubles with each token.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/outline.h"
#include "backends/engines/collapsing_chart/chart/rule_trie.h"
#include "proto/base/budget.h"
#include "proto/grammar/erasures.h"

namespace intarsia::chart {

class TwoWayChart {
 public:
  // Adds the axiom and the rules, as written, to an empty trie.
  using Fill = std::function<void(RuleTrie &)>;

  TwoWayChart(const Erasures &erasures, const Outline &outline, Budget &budget);

  // To be set before a build.
  Labels &labels() { return sides_.first.labels; }

  // Gives the verdict, or nothing once the two charts together have taken `max_work`.
  std::optional<bool> try_build(const Fill &fill, std::size_t max_work, Detail detail);
  [[nodiscard]] std::size_t work() const { return work_; }

  // The chart that gave the last verdict.
  Chart &winner() { return *winner_->chart; }

  // Gives that chart other rules, for which the outline need not hold.
  void refill_winner(const Fill &fill);

 private:
  struct Side {
    Side(Orientation own, const Erasures &erasures, Budget &budget)
        : orientation(own), labels(budget), trie(erasures, own, budget) {}

    Orientation orientation;
    Labels labels;
    RuleTrie trie;
    std::optional<Chart> chart;    // absent if it is not in the running
    std::size_t stalled_work = 0;  // since it last got to another position
    std::size_t longest_stall = 0;
  };

  void begin(Side &side, const Fill &fill, Detail detail);
  void restart(Side &side, Detail detail);
  std::optional<bool> take_turn(Side &side, Side &rival);
  [[nodiscard]] bool is_mirrors_turn() const;

  const Outline &outline_;
  Budget &budget_;
  std::pair<Side, Side> sides_;
  Side *winner_ = nullptr;
  std::size_t work_ = 0;
};

}  // namespace intarsia::chart
