#include "backends/engines/collapsing_chart/chart/two_way_chart.h"

#include <algorithm>

namespace intarsia::chart {
namespace {

// The head start: this much work, and so much more for each label that is known beforehand.
constexpr std::size_t kHeadStart = 200'000;
constexpr std::size_t kHeadStartPerLabel = 500;

// After that the mirrored chart joins if one position has taken such a part of the work, or at last
// after so much work.
constexpr std::size_t kWorkPerStall = 12;
constexpr std::size_t kLongestHeadStart = 128'000'000;

constexpr std::size_t kTurn = 20'000;

// The chart that is behind may take so many times the leader's longest stall, and a small part of
// the leader's work.
constexpr std::size_t kStallFactor = 4;
constexpr std::size_t kLeadersShare = 64;

}  // namespace

TwoWayChart::TwoWayChart(const Erasures &erasures, const Outline &outline, Budget &budget)
    : outline_(outline),
      budget_(budget),
      sides_(std::piecewise_construct,
             std::forward_as_tuple(Orientation::kAsWritten, erasures, budget),
             std::forward_as_tuple(Orientation::kMirrored, erasures, budget)) {}

std::optional<bool> TwoWayChart::try_build(const Fill &fill, std::size_t max_work, Detail detail) {
  auto &[written, mirrored] = sides_;
  work_ = 0;
  mirrored.chart.reset();
  begin(written, fill, detail);
  const std::size_t head_start = kHeadStart + kHeadStartPerLabel * written.labels.size();
  std::optional<bool> verdict;
  const auto is_in_trouble = [&](const Side &side) {
    return work_ > head_start &&
           (kWorkPerStall * side.longest_stall > work_ || work_ > kLongestHeadStart);
  };
  while (!verdict && work_ < max_work && !is_in_trouble(written)) {
    verdict = take_turn(written, mirrored);
  }
  if (!verdict && work_ < max_work) {
    mirrored.labels.reset_to_mirror(written.labels);
    begin(mirrored, fill, detail);
  }
  while (!verdict && work_ < max_work) {
    verdict = is_mirrors_turn() ? take_turn(mirrored, written) : take_turn(written, mirrored);
  }
  return verdict;
}

bool TwoWayChart::is_mirrors_turn() const {
  const auto &[written, mirrored] = sides_;
  if (!written.chart || !mirrored.chart) {
    return !written.chart;
  }
  const auto may_catch_up = [](const Side &side, const Side &leader) {
    return side.chart->work() <
           kStallFactor * leader.longest_stall + leader.chart->work() / kLeadersShare;
  };
  return mirrored.chart->progress() > written.chart->progress() ? !may_catch_up(written, mirrored)
                                                                : may_catch_up(mirrored, written);
}

void TwoWayChart::refill_winner(const Fill &fill) {
  winner_->trie.clear();
  fill(winner_->trie);
  winner_->chart->prune_by(nullptr);
}

void TwoWayChart::begin(Side &side, const Fill &fill, Detail detail) {
  side.trie.clear();
  fill(side.trie);
  restart(side, detail);
}

void TwoWayChart::restart(Side &side, Detail detail) {
  if (!side.chart) {
    side.chart.emplace(side.trie, side.labels, budget_);
  }
  side.chart->prune_by(&outline_.order(side.orientation));
  side.chart->begin(detail);
  side.stalled_work = 0;
  side.longest_stall = 0;
}

// When memory runs out, the chart that is behind leaves it to the other.
std::optional<bool> TwoWayChart::take_turn(Side &side, Side &rival) {
  try {
    const std::size_t done = side.chart->work();
    const std::size_t progress = side.chart->progress();
    const std::optional<bool> verdict = side.chart->resume(done + kTurn);
    work_ += side.chart->work() - done;
    side.stalled_work = side.chart->progress() == progress ? side.stalled_work + kTurn : 0;
    side.longest_stall = std::max(side.longest_stall, side.stalled_work);
    if (verdict) {
      winner_ = &side;
      rival.chart.reset();
    }
    return verdict;
  } catch (const LimitReached &limit) {
    if (limit.reason() != INTARSIA_REASON_MEMORY_LIMIT || !rival.chart) {
      throw;
    }
  }
  // The chart that was stopped is not consistent. If it was ahead it begins again.
  if (side.chart->progress() <= rival.chart->progress()) {
    side.chart.reset();
  } else {
    const Detail detail = side.chart->history().detail();
    rival.chart.reset();
    side.chart.reset();
    restart(side, detail);
  }
  return std::nullopt;
}

}  // namespace intarsia::chart
