// Warnings about the parts of a grammar that could be removed without changing its language.
#pragma once

#include "abi/notation/advice/warning_list.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Unreachable and unproductive symbols, rules that never apply, and duplicates. Each is proved.
void add_dead_parts(const RuleSet &grammar, WarningList &warnings, Budget &budget);

}  // namespace intarsia
