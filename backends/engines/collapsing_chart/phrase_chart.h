// The chart of a phrase-structure grammar, for a sentence that the skeleton accepts.
//
// The skeleton's forest is a filter: the chart may use only the labels and the rules that stand in
// it. As a rule that keeps the chart small, and linear on a long sentence. But where contexts do
// all the choosing, the skeleton is so ambiguous that its forest filters little and costs far more
// than the chart. If the recognizer's work shows such a forest coming, the unfiltered chart goes
// first, with as much work as the forest would take.
#pragma once

#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/engines/collapsing_chart/chart/rule_trie.h"
#include "backends/engines/collapsing_chart/chart/two_way_chart.h"
#include "backends/engines/collapsing_chart/skeleton_filter.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class PhraseChart {
 public:
  PhraseChart(const PhraseGrammar &grammar, Budget &budget);

  // Builds the chart of the filter's sentence, and says whether it is accepted. None of the rules
  // in play may shorten.
  bool build(SkeletonFilter &filter, Detail detail);

  Chart &chart() { return charts_.winner(); }

  // After a rejection: as find_rule_at_fault in read_out.h. The chart must then be built again.
  std::optional<std::uint32_t> rule_at_fault();

 private:
  void admit_forest(SkeletonFilter &filter);
  void fill(RuleTrie &trie, std::uint32_t first_enforced_rule);

  const PhraseGrammar &grammar_;
  Budget &budget_;
  Vec<std::uint32_t> productions_;  // those of the skeleton whose rules are admitted
  TwoWayChart charts_;
};

}  // namespace intarsia::chart
