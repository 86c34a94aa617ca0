// Terminals that can match only white space. Where that is free, no match begins in it, so a rule
// that waits for such a terminal waits in vain.
#pragma once

#include <string_view>

#include "abi/pattern/syntax_tree.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"

namespace intarsia {

// Both are false for a terminal that takes no character at all.
bool is_only_white_space(std::string_view literal);
bool is_only_white_space(const regex::SyntaxTree &pattern, Budget &budget);

// Throws a Failure if a rule or an axiom has such a terminal, under the split `tokens` with line
// ends free. The grammar is valid, but for its patterns.
void refuse_free_white_space(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
