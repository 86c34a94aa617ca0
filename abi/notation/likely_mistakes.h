// Things that are legal in a grammar and probably not what its writer meant.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Usefulness;
class WarningList;

// Contexts are followed on every load only in a grammar of a size that people write. It costs more
// than the reading does.
inline constexpr std::size_t kMostRulesToFollowOnLoad = 2000;

// What is known of how a grammar was read.
struct Provenance {
  bool start_is_given = false;  // by the caller
  bool is_unquoted = false;     // so that a slip is a terminal, not a name without a rule
};

// Names without a rule, a first rule that looks like the wrong start, terminals that no word can
// match, and contexts that never hold. A few of each kind, in order of place. Linear, so it can run
// on every load.
std::vector<Diagnostic> likely_mistakes(const RuleSet &grammar, Provenance provenance,
                                        Budget &budget);

// The same but for contexts, under the list's own cap.
void add_likely_mistakes(const RuleSet &grammar, Provenance provenance, WarningList &warnings,
                         Budget &budget);

// The rules that never apply, or those of them that have a context.
void add_idle_rules(const RuleSet &grammar, const Usefulness &usefulness, bool only_with_context,
                    WarningList &warnings);

// There are none unless a nonterminal lacks a rule, a rule has a context, or one of these holds for
// a terminal or for a start symbol that was left to the first rule. So a reader can often save
// building the RuleSet.
bool is_suspect_terminal(std::string_view name, Split split);
bool is_suspect_start(std::string_view name);

}  // namespace intarsia
