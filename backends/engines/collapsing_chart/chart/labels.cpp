#include "backends/engines/collapsing_chart/chart/labels.h"

#include <algorithm>
#include <utility>

#include "proto/base/metered_sort.h"

namespace intarsia::chart {

void Labels::reset(const Input &input, Layout layout) {
  lay_out(input, layout, Orientation::kAsWritten);
}

void Labels::reset_to_mirror(const Labels &other) {
  lay_out(other.input_, other.layout_, Orientation::kMirrored);
  if (other.is_closed_) {
    for (Label label = other.goal_ + 1; label < other.size(); ++label) {
      add(oriented(other[label]));
    }
    close();
  }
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

void Labels::lay_out(const Input &input, Layout layout, Orientation orientation) {
  input_ = input;
  layout_ = layout;
  orientation_ = orientation;
  is_closed_ = false;
  spans_.clear();
  tokens_.clear();
  labels_.clear();
  for (std::uint32_t i = 0; i < input.size(); ++i) {
    const Reading reading = input[i];
    add_token(oriented({reading.terminal, reading.from, reading.to}));
  }
  if (is_mirrored()) {
    metered_sort(tokens_, budget_,
                 [](const Token &token) { return std::pair(token.from, token.to); });
  }
  const std::uint32_t last = input.length() + layout.blanks;
  for (std::uint32_t position = input.length(); position < last; ++position) {
    add_token({kBlank, position, position + 1});
  }
  // No rule makes the end mark, so it need not be found, and an empty sentence's goal can be.
  tokens_.push_back({last, last + 1, next_number(spans_.size())});
  const std::uint32_t begin = layout.has_stretches ? last : 0;
  spans_.push_back({kEndMark, begin, begin + 1});
  goal_ = add({kEndMark, 0, begin + 1});
}

void Labels::add_token(Span span) {
  tokens_.push_back(
      {span.begin, span.end, add(layout_.has_stretches ? span : Span{span.symbol, 0, 0})});
}

Span Labels::oriented(Span span) const {
  const std::uint32_t length = input_.length();
  return is_mirrored() ? Span{span.symbol, length - span.end, length - span.begin} : span;
}

}  // namespace intarsia::chart
