// The labels that a sentence's chart may use: symbols, each with the stretch that it derives.
#pragma once

#include <cstdint>

#include "backends/chart/segments.h"
#include "backends/common/flat_map.h"
#include "proto/model/budget.h"

namespace intarsia::chart {

using Label = std::uint32_t;

// Follows the last token, so that no form is empty and an axiom can ask for the whole of one.
inline constexpr SymbolId kEndMark = (1U << 31) - 1;

struct Span {
  SymbolId symbol;
  std::uint32_t begin;
  std::uint32_t end;
};

class Labels {
 public:
  explicit Labels(Budget &budget)
      : budget_(budget), spans_(&budget), stretches_(budget), labels_(budget) {}

  // Token i gets label i. Then come the end mark, and the goal: an axiom with the end mark.
  void reset(Symbols tokens);

  void add(Span span);

  // The span's label, or kNone.
  [[nodiscard]] Label find(Span span) const {
    const std::uint32_t *stretch = stretches_.find(pair_key(span.begin, span.end));
    const Label *label =
        stretch == nullptr ? nullptr : labels_.find(pair_key(*stretch, span.symbol));
    return label == nullptr ? kNone : *label;
  }

  [[nodiscard]] const Span &operator[](Label label) const { return spans_[label]; }
  [[nodiscard]] std::size_t size() const { return spans_.size(); }
  [[nodiscard]] Label end_mark() const { return end_mark_; }
  [[nodiscard]] Label goal() const { return end_mark_ + 1; }

 private:
  Budget &budget_;
  Vec<Span> spans_;
  FlatMap stretches_;  // (begin, end) -> a number for the stretch
  FlatMap labels_;     // (stretch, symbol) -> label
  Label end_mark_ = 0;
};

}  // namespace intarsia::chart
