// From a grammar to grammar text that reads back as the same grammar.
#pragma once

#include <string>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// The grammar is valid and its names are in NFC. Rules keep their order, so their numbers too.
// Throws a Failure for a name that text cannot hold.
std::pmr::string write_text(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
