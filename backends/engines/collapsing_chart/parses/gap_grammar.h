// An insertion system as rules that each rewrite one nonterminal, so that its parses are trees:
//   start -> gap a1 gap … ak gap            for each axiom a1 … ak
//   gap -> [u] gap x1 gap … xk gap [v]      for each insertion (u, x1 … xk, v), as a gap's first
//   gap -> ε
// The two nonterminals stand in no form, so contexts see through them. A rule or axiom keeps its
// number, and the last rule has none.
#pragma once

#include <memory_resource>

#include "backends/engines/collapsing_chart/chart/skeleton.h"
#include "proto/base/budget.h"
#include "proto/grammar/erasures.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

class GapGrammar {
 public:
  GapGrammar(const RuleSet &system, const Erasures &erasures, Budget &budget);

  [[nodiscard]] const Skeleton &skeleton() const { return skeleton_; }

 private:
  std::pmr::monotonic_buffer_resource sides_;
  Skeleton skeleton_;
};

}  // namespace intarsia::chart
