// Things that are legal in a grammar and probably not what its writer meant.
#pragma once

#include <string_view>
#include <vector>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class GrammarBuilder;
class LiveParts;
class WarningList;

// What is known of how a grammar was read.
struct Provenance {
  bool start_is_given = false;  // by the caller
  bool is_unquoted = false;     // so that a slip is a terminal, not a name without a rule
};

// Names without a rule, a first rule that looks like the wrong start, terminals that no word can
// match, patterns that take too much, and contexts that never hold. A few of each kind, in order of
// place. Linear, so it can run on every load.
std::vector<Diagnostic> likely_mistakes(const RuleSet &grammar, Provenance provenance,
                                        Budget &budget);

// Adds the same to a list, under its cap, but for the contexts that never hold.
void add_likely_mistakes(const RuleSet &grammar, Provenance provenance, WarningList &warnings,
                         Budget &budget);

// Warns of the rules that never apply, or of those of them that have a context.
void add_idle_rules(const RuleSet &grammar, const LiveParts &live, bool only_with_context,
                    WarningList &warnings);

// If not, `likely_mistakes` would find nothing in the finished grammar, so that a reader can save
// building the RuleSet.
bool may_have_mistakes(const GrammarBuilder &read);

// Whether a terminal of this text matches only a given token, since the split yields no such piece.
bool is_suspect_terminal(std::string_view name, Split split);

}  // namespace intarsia
