// The classes that the chart's backends take. Each function refuses a grammar outside its class,
// with the rule at fault, the reason and a way to mend it.
#pragma once

#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// No rule shortens a form, but for `S -> ε` where the start symbol S is on no right side.
void require_no_shortening(const RuleSet &grammar);

// Every rule rewrites one nonterminal, none shortens, and there is no cycle once contexts are
// dropped.
void require_acyclic_context_sensitive(const RuleSet &grammar);

}  // namespace intarsia::chart
