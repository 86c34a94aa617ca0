// What follows `=>` in grammar text. The expressions have a syntax of their own, in abi/value.
//
//   action  =  expression ("if" expression)?
#pragma once

#include <string>

#include "abi/notation/builder/rule_encoder.h"
#include "abi/notation/text/cursor.h"

namespace intarsia {

// Sets the rule's value and guard, and moves to the end of the alternative. Throws a Failure for
// bad syntax. Names are checked later, since what a hidden name holds may not have been read yet.
void read_action(Cursor &cursor, DraftRule &rule, const std::string &file, Budget &budget);

}  // namespace intarsia
