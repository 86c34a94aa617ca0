#include "backends/engines/gap_table/insertion_refusals.h"

#include <string>

#include "backends/sdk/engine.h"
#include "proto/grammar/quote.h"

namespace intarsia::gap_table {

void require_insertion_system(const RuleSet &grammar) {
  if (grammar.is_insertion_system()) {
    return;
  }
  const std::string wanted =
      "only insertion systems are taken, which have axioms and rules "
      "(left context, inserted, right context)";
  if (grammar.rules().empty()) {
    refuse(grammar.axioms().front().place, "the grammar has a start symbol; " + wanted);
  }
  const Rule &rule = grammar.rules().front();
  refuse(rule.place, "the rule " + quote(grammar, rule) + " is no insertion; " + wanted);
}

void require_narrow_contexts(const RuleSet &grammar, std::size_t shortest) {
  const auto require = [&](const Rule &rule, const char *side, std::size_t size) {
    if (size >= shortest && size <= 1) {
      return;
    }
    const std::string context = std::string(side) + " context";
    const std::string fault = size == 0
                                  ? "an empty " + context
                                  : "a " + context + " of " + std::to_string(size) + " symbols";
    refuse(rule.place, "the rule " + quote(grammar, rule) + " has " + fault +
                           "; each context must be " + (shortest == 0 ? "at most" : "exactly") +
                           " one symbol");
  };
  for (const Rule &rule : grammar.rules()) {
    require(rule, "left", rule.left_size);
    require(rule, "right", rule.right_size);
  }
}

}  // namespace intarsia::gap_table
