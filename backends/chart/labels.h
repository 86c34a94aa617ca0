// The labels that a sentence's chart may use: symbols, each with the stretch that it derives.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/chart/numbers.h"
#include "backends/common/flat_map.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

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

  // Token i gets label i. Then come the end mark, and the goal: an axiom with the end mark. Until
  // `close` is called, any other span gets a label when it is asked for.
  void reset(Symbols tokens);

  Label add(Span span);
  void close() { is_closed_ = true; }

  // The span's label, or kNone if it may have none.
  Label label_for(Span span) {
    if (!is_closed_) {
      return add(span);
    }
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
  bool is_closed_ = false;
};

}  // namespace intarsia::chart
