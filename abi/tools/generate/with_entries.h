// An entry matches as a quoted terminal does. So a list becomes a nonterminal with a rule for each
// entry, and the generators need know nothing of lists.
#pragma once

#include "abi/scan/entry_list.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

// `rules` are those of the message, which is changed. Throws a Failure for an insertion system.
RuleSet with_entries(v1::Grammar &grammar, const RuleSet &rules, Lists lists, Budget &budget);

}  // namespace intarsia::generate
