// The labels that a sentence's chart may use: symbols, each with the stretch that it derives.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/local_maps.h"
#include "backends/engines/collapsing_chart/numbers.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/rule_set.h"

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
  explicit Labels(Budget &budget) : budget_(budget), spans_(&budget), labels_(budget) {}

  // Token i gets label i. Then come the end mark, and the goal: an axiom with the end mark. Until
  // `close` is called, any other span gets a label when it is asked for.
  void reset(Symbols tokens);

  Label add(Span span);
  void close() { is_closed_ = true; }

  // The span's label, or kNone if it may have none.
  Label label_for(Span span) {
    return is_closed_ ? labels_.find(span.begin, pair_key(span.end, span.symbol)) : add(span);
  }

  [[nodiscard]] const Span &operator[](Label label) const { return spans_[label]; }
  [[nodiscard]] std::size_t size() const { return spans_.size(); }
  [[nodiscard]] Label end_mark() const { return end_mark_; }
  [[nodiscard]] Label goal() const { return end_mark_ + 1; }

 private:
  Budget &budget_;
  Vec<Span> spans_;
  LocalMaps<std::uint64_t> labels_;  // for each beginning, (end, symbol) -> label
  Label end_mark_ = 0;
  bool is_closed_ = false;
};

}  // namespace intarsia::chart
