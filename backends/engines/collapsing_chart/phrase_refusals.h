// The classes that the chart's backends take. Each function refuses a grammar outside its class,
// with the rule at fault, the reason and a way to mend it.
#pragma once

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// Every rule rewrites one nonterminal, a symbol is erased only where it vanishes (erasures.h), and
// there is no cycle once contexts are dropped.
void require_acyclic_context_sensitive(const RuleSet &grammar, Budget &budget);

// For a grammar of that class: no rule erases, but for `S -> ε` where the start symbol S is on no
// right side.
void require_no_shortening(const RuleSet &grammar);

}  // namespace intarsia::chart
