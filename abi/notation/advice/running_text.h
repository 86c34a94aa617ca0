// Terminals that do not match running text as their writer probably expects.
#pragma once

#include <vector>

#include "abi/notation/advice/warning_list.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Warns of white space that no terminal sees, of lazy patterns under the split `text`, and of open
// ones under `tokens`. `used` says of each symbol whether a rule or an axiom has it. Under the
// other splits only what is skipped is looked at.
void add_slips_in_running_text(const RuleSet &grammar, const std::vector<bool> &used,
                               WarningList &warnings, Budget &budget);

}  // namespace intarsia
