// The little of a large grammar that a backend needs in order to refuse it.
#pragma once

#include <optional>

#include "intarsia/intarsia.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// A phrase-structure grammar cut down to its start symbol and its first rule, at a fraction of the
// cost of decoding it. Nothing for any other bytes. Throws a Failure if that part is not valid.
std::optional<RuleSet> decode_first_phrase_rule(intarsia_view grammar, Budget &budget);

}  // namespace intarsia
