// An outline of the forms that the start symbol derives: which symbols may stand anywhere after
// which. A form with any other pair takes part in no derivation, and the chart drops it.
//
// The outline is the least relation that the rules keep. A rule can apply only if the pairs of its
// left side are in the relation. Its right side then brings its own pairs, and may stand after
// whatever may stand before every symbol of the left side, and likewise before. This finds, among
// much else, each set of symbols of which no form has two, such as the states of a moving head.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// A set of classes of symbols, a bit for each.
using Classes = std::uint64_t;

// The outline as seen in one orientation. A symbol that it does not know may stand anywhere.
class Order {
 public:
  static constexpr std::size_t kMaxSymbols = 256;

  struct Entry {
    Classes own = 0;
    Classes banned = 0;  // those of which no member may stand after the symbol
  };

  [[nodiscard]] Entry operator[](SymbolId symbol) const {
    return symbol < kMaxSymbols ? entries_[symbol] : Entry();
  }
  void set(SymbolId symbol, Entry entry) { entries_[symbol] = entry; }

 private:
  std::array<Entry, kMaxSymbols> entries_{};
};

class Outline {
 public:
  // A large grammar gets an outline that allows everything, and is left to its skeleton.
  Outline(const RuleSet &grammar, Budget &budget);

  [[nodiscard]] const Order &order(Orientation orientation) const {
    return orientation == Orientation::kMirrored ? mirrored_ : as_written_;
  }

 private:
  Order as_written_;
  Order mirrored_;
};

}  // namespace intarsia::chart
