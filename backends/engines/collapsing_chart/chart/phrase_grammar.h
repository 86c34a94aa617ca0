// A phrase-structure grammar, with all that is worked out from it before the first sentence.
#pragma once

#include <memory>
#include <span>

#include "backends/engines/collapsing_chart/chart/outline.h"
#include "backends/engines/collapsing_chart/chart/skeleton.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/erasures.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// Rules of the skeleton, those that may take part in a sentence's derivations.
using RulesInPlay = std::span<const Rule *const>;

struct PhraseGrammar {
  // The grammar and the budget outlive it.
  PhraseGrammar(const RuleSet &grammar, Budget &budget);

  const RuleSet &source;
  Erasures erasures;
  Skeleton skeleton;
  Outline outline;
  std::unique_ptr<Engine> free_rules;  // those that have no context
  bool shortens;                       // other than by symbols that vanish
  bool has_weights;
};

}  // namespace intarsia::chart
