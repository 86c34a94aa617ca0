// Counts, lists and ranks the parses of a sentence where each rule rewrites one nonterminal.
// scheduled_forest.h says how.
#pragma once

#include <cstddef>

#include "backends/engines/collapsing_chart/chart/skeleton.h"
#include "backends/engines/collapsing_chart/parses/scheduled_forest.h"
#include "backends/engines/collapsing_chart/parses/skeleton_forest.h"
#include "backends/engines/context_free/context_free.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class PackedParses {
 public:
  // For a sentence that the skeleton accepts, with those parts, which are not kept.
  PackedParses(const Skeleton &skeleton, const Input &input, const context_free::Parts &parts,
               Budget &budget)
      : skeleton_(skeleton),
        input_(input),
        budget_(budget),
        trees_(skeleton, input, parts, budget),
        forest_(trees_, budget) {}

  // False if rules form a cycle that could not be seen through. Nothing else may then be asked.
  [[nodiscard]] bool are_known() const { return forest_.is_whole(); }
  [[nodiscard]] bool exist() { return forest_.root() != kNoForestNode; }

  // As in Workspace.
  void count(Answer &answer) { answer.set_count(count_trees(forest_, budget_)); }
  void derivations(std::size_t limit, Answer &answer);
  void best_derivations(std::size_t limit, Answer &answer);

 private:
  void report(Tree tree, Answer &answer);

  const Skeleton &skeleton_;
  Input input_;
  Budget &budget_;
  SkeletonForest trees_;
  ScheduledForest forest_;
};

}  // namespace intarsia::chart
