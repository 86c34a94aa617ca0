// Why each edge of a chart was added. It is kept only when a derivation is wanted.
#pragma once

#include <cstdint>

#include "backends/engines/collapsing_chart/chart/local_maps.h"
#include "backends/engines/collapsing_chart/chart/matcher.h"
#include "backends/engines/collapsing_chart/chart/vertices.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

// One making of a vertex from a front: an image, or the tokens of one position put before the
// rest of the chart.
using Call = std::uint32_t;

// Which causes to keep: none, those that brought new paths, or all.
enum class Detail : std::uint8_t { kNothing, kNews, kAll };

// How some paths came to lie behind a label of a call's front.
struct Cause {
  Vertex paths;
  // Where the move was read: along an edge of the same front, whose paths all have earlier causes,
  // or, if there is no label, from the vertex that the call was given.
  Edge source;
  Move move;
  Call inner;                     // the image behind the move, or kNone if the rule ended there
  std::uint32_t earlier = kNone;  // the cause before this one, for the same call and label
};

class History {
 public:
  explicit History(Budget &budget) : causes_(&budget), latest_(budget) {}

  void reset(Detail detail) {
    detail_ = detail;
    causes_.clear();
    latest_.clear();
  }

  [[nodiscard]] bool wants(bool is_news) const {
    return detail_ >= (is_news ? Detail::kNews : Detail::kAll);
  }

  void add(Call call, Label label, Cause cause) {
    std::uint32_t &latest = latest_.try_emplace(call, label, kNone).first;
    cause.earlier = latest;
    latest = next_number(causes_.size());
    causes_.push_back(cause);
  }

  [[nodiscard]] Detail detail() const { return detail_; }

  // Causes are numbered in order of time. The label must be on the call's front.
  [[nodiscard]] std::uint32_t latest(Call call, Label label) const {
    return latest_.find(call, label);
  }
  [[nodiscard]] const Cause &operator[](std::uint32_t time) const { return causes_[time]; }

 private:
  Detail detail_ = Detail::kNothing;
  Vec<Cause> causes_;
  LocalMaps<Label> latest_;  // for each call, label -> cause
};

}  // namespace intarsia::chart
