#include "backends/engines/collapsing_chart/labels.h"

namespace intarsia::chart {

void Labels::reset(Symbols tokens) {
  spans_.clear();
  labels_.clear();
  is_closed_ = false;
  end_mark_ = static_cast<Label>(tokens.size());
  for (std::uint32_t i = 0; i < end_mark_; ++i) {
    add({tokens[i], i, i + 1});
  }
  // No rule makes the end mark, so it need not be found, and an empty sentence's goal can be.
  spans_.push_back({kEndMark, end_mark_, end_mark_ + 1});
  add({kEndMark, 0, end_mark_ + 1});
}

Label Labels::add(Span span) {
  budget_.spend(4);
  const auto [label, is_new] =
      labels_.try_emplace(span.begin, pair_key(span.end, span.symbol), next_number(spans_.size()));
  if (is_new) {
    spans_.push_back(span);
  }
  return label;
}

}  // namespace intarsia::chart
