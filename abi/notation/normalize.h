// The part of a grammar's validity that needs Unicode tables and the compiler of patterns.
#pragma once

#include "proto/base/budget.h"

namespace intarsia {

namespace v1 {
class Grammar;
}

// Puts every name and pattern into NFC, but leaves the terminals of a grammar whose split is raw.
// Throws a Failure for text that is not UTF-8, or for a symbol that stands twice. Each grammar that
// comes in as a message passes through here before it becomes a RuleSet.
void normalize_names(v1::Grammar &grammar, Budget &budget);

// Throws a Failure for the first pattern that does not compile.
void check_patterns(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
