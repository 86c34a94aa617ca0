// The reasons for which a backend over the gap table does not take a grammar.
#pragma once

#include <cstddef>

#include "proto/grammar/rule_set.h"

namespace intarsia::gap_table {

void require_insertion_system(const RuleSet &grammar);

// Refuses a rule with a context of more than one symbol, or of fewer than `shortest`.
void require_narrow_contexts(const RuleSet &grammar, std::size_t shortest);

}  // namespace intarsia::gap_table
