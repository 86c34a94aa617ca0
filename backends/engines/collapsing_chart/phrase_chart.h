// The chart of a phrase-structure grammar, for a sentence that the skeleton accepts.
//
// The skeleton's forest is a filter: the chart may use only the labels and the rules that stand in
// it. As a rule that keeps the chart small, and linear on a long sentence. But where contexts do
// all the choosing, the skeleton is so ambiguous that its forest filters little and costs far more
// than the chart. If the recognizer's work shows such a forest coming, the unfiltered chart goes
// first, with as much work as the forest would take.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/chart.h"
#include "backends/engines/collapsing_chart/labels.h"
#include "backends/engines/collapsing_chart/rule_trie.h"
#include "backends/engines/collapsing_chart/skeleton.h"
#include "backends/engines/context_free/context_free.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

class PhraseChart {
 public:
  PhraseChart(const RuleSet &grammar, const Skeleton &skeleton, Budget &budget);

  // If a forest of so many links would be dense, builds the chart without it, and says whether the
  // sentence is accepted. Gives nothing if it is not dense, or if the chart proves to cost more.
  std::optional<bool> try_unfiltered(Symbols tokens, std::size_t links);

  // Readies the chart to be built on the sentence's forest, which it then no longer needs.
  void admit_forest(Symbols tokens, const context_free::Parts &forest);

  // Builds the chart on what was last admitted, and says whether the sentence is accepted.
  bool build();

  Chart &chart() { return chart_; }

  // After a rejection: as find_rule_at_fault in read_out.h. The chart must then be built again.
  std::optional<std::uint32_t> rule_at_fault();

 private:
  void fill_trie(std::uint32_t first_enforced_rule = 0);

  const RuleSet &grammar_;
  const Skeleton &skeleton_;
  Budget &budget_;
  Vec<std::uint32_t> productions_;  // those of the skeleton whose rules are admitted
  FlatMap admitted_;                // the same, as a set
  Labels labels_;
  RuleTrie trie_;
  Chart chart_;
};

}  // namespace intarsia::chart
