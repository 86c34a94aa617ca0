#include "backends/engines/collapsing_chart/two_way_chart.h"

#include <algorithm>

namespace intarsia::chart {
namespace {

// The head start: this much work, and so much more for each label that is known beforehand.
constexpr std::size_t kHeadStart = 200'000;
constexpr std::size_t kHeadStartPerLabel = 500;

// The work of a turn for the chart that is behind, and how many times that the other gets.
constexpr std::size_t kTurn = 50'000;
constexpr std::size_t kLeadersShare = 7;

}  // namespace

TwoWayChart::TwoWayChart(const Erasures &erasures, const Outline &outline, Budget &budget)
    : outline_(outline),
      budget_(budget),
      sides_{Side(Orientation::kAsWritten, erasures, budget),
             Side(Orientation::kMirrored, erasures, budget)} {}

std::optional<bool> TwoWayChart::try_build(const Fill &fill, std::size_t max_work, Detail detail) {
  auto &[written, mirrored] = sides_;
  work_ = 0;
  mirrored.chart.reset();
  begin(written, fill, detail);
  const std::size_t head_start = kHeadStart + kHeadStartPerLabel * written.labels.size();
  std::optional<bool> verdict = take_turn(written, mirrored, std::min(head_start, max_work));
  if (verdict || work_ >= max_work) {
    return verdict;
  }
  mirrored.labels.reset_to_mirror(written.labels);
  begin(mirrored, fill, detail);
  const auto progress = [](const Side &side) { return side.chart ? side.chart->progress() : 0; };
  while (!verdict && work_ < max_work) {
    const bool mirror_leads = progress(mirrored) > progress(written);
    verdict = take_turn(mirrored, written, kTurn * (mirror_leads ? kLeadersShare : 1));
    if (!verdict) {
      verdict = take_turn(written, mirrored, kTurn * (mirror_leads ? 1 : kLeadersShare));
    }
  }
  return verdict;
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
}

// When memory runs out, the chart that is behind leaves it to the other.
std::optional<bool> TwoWayChart::take_turn(Side &side, Side &rival, std::size_t work) {
  if (!side.chart) {
    return std::nullopt;
  }
  try {
    const std::size_t done = side.chart->work();
    const std::optional<bool> verdict = side.chart->resume(done + work);
    work_ += side.chart->work() - done;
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
