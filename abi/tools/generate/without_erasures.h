// A search among forms needs rules that never shorten one, and an option is an empty rule.
#pragma once

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

// A grammar for the same language in which no rule shortens: each rule stands with and without the
// symbols that vanish (proto/grammar/erasures.h). The terminals keep their numbers, but not their
// spelling. Throws a Failure if a rule shortens in any other way.
RuleSet without_erasures(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::generate
