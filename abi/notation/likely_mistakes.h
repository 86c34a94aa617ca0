// Things that are legal in a grammar and probably not what its writer meant.
#pragma once

#include <string_view>
#include <vector>

#include "proto/base/diagnostic.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class WarningList;

// Names without a rule, a first rule that looks like the wrong start, and terminals that no word
// can match. A few of each kind, in order of place. Linear, so it can run on every load.
std::vector<Diagnostic> likely_mistakes(const RuleSet &grammar);

// The same, under the list's own cap.
void add_likely_mistakes(const RuleSet &grammar, WarningList &warnings);

// There are none unless a nonterminal lacks a rule, or one of these holds for a terminal or for a
// start symbol that was left to the first rule. So a reader can often save building the RuleSet.
bool is_suspect_terminal(std::string_view name);
bool is_suspect_start(std::string_view name);

}  // namespace intarsia
