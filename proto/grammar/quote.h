// Symbols and rules as a message quotes them: close to grammar text, but shortened if long.
#pragma once

#include <string>
#include <string_view>

#include "proto/grammar/rule_set.h"

namespace intarsia {

// A terminal in straight quotes: double ones if it holds an apostrophe.
std::string in_quotes(std::string_view terminal);

// Whether the symbol stands for a group or a repetition. It is quoted as that was written.
inline bool is_helper(const RuleSet &grammar, SymbolId id) {
  return !grammar.symbols()[id].written.empty();
}

// Separated by spaces, or "ε". The terminals of a phrase-structure grammar are quoted.
std::string quote(const RuleSet &grammar, Symbols symbols);

// As "(a, b c, ε)" or "Det -> 'an' [Vowel]".
std::string quote(const RuleSet &grammar, const Rule &rule);

}  // namespace intarsia
