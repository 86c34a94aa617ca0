// The chart of a grammar whose rules shorten forms, with an allowance for how much they may.
//
// Each such rule writes a blank for each symbol that it loses, blanks move to the end, and the
// sentence is followed by as many as are allowed. No rule shortens then, so the chart is finite. If
// it accepts, it has a derivation. If every form in it has blanks enough left to undo any rule,
// more would bring no other form, and that proves that there is none. Otherwise the allowance is
// raised.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/engines/collapsing_chart/chart/two_way_chart.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"

namespace intarsia::chart {

class PaddedChart {
 public:
  PaddedChart(const PhraseGrammar &grammar, RulesInPlay rules, const Input &input, Budget &budget);

  // Goes on from the allowance that the last call came to. Gives nothing after `max_work`.
  std::optional<bool> try_decide(std::size_t max_work);

  // The one that gave the verdict.
  Chart &chart() { return charts_.winner(); }

 private:
  void add_blanks();
  void fill(RuleTrie &trie);
  Symbols padded(Symbols symbols, std::size_t index, std::size_t blanks);
  [[nodiscard]] std::size_t fewest_blanks_left();

  const PhraseGrammar &grammar_;
  RulesInPlay rules_;
  Input input_;
  Budget &budget_;
  TwoWayChart charts_;
  std::size_t largest_shortfall_ = 0;
  std::size_t blanks_;
  std::size_t raise_ = 1;
  std::size_t last_work_ = 0;  // of the chart with the allowance before
  Vec<SymbolId> side_;
};

}  // namespace intarsia::chart
