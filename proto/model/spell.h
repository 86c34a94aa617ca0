// Symbols and rules as a message quotes them: close to grammar text, but shortened if long.
#pragma once

#include <string>

#include "proto/model/rule_set.h"

namespace intarsia {

// Separated by spaces, or "ε". The terminals of a phrase-structure grammar are quoted.
std::string spell(const RuleSet &grammar, Symbols symbols);

// As "(a, b c, ε)" or "Det -> 'an' [Vowel]".
std::string spell(const RuleSet &grammar, const Rule &rule);

}  // namespace intarsia
