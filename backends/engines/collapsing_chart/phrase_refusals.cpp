#include "backends/engines/collapsing_chart/phrase_refusals.h"

#include <cstddef>
#include <string>
#include <vector>

#include "backends/sdk/engine.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/quote.h"

namespace intarsia::chart {
namespace {

constexpr std::size_t kMaxRulesShown = 20;

// A refusal may chain several rules, so each is set off.
std::string cite(const RuleSet &grammar, const Rule &rule) {
  return '`' + quote(grammar, rule) + '`';
}

std::string quote_with_place(const RuleSet &grammar, const Rule &rule) {
  const std::string place = rule.place.line == 0 ? "rule " + std::to_string(rule.number)
                                                 : "line " + std::to_string(rule.place.line);
  return cite(grammar, rule) + " (" + place + ')';
}

std::string how_to_mend_erasing(const RuleSet &grammar, const Rule &rule) {
  const std::string name = quote(grammar, rule.replaced());
  if (is_context_free(grammar)) {
    return "use the backend acsg, which takes every context-free grammar";
  }
  if (rule.before.size() == 1 && rule.before.front() == grammar.start()) {
    return "the start symbol may be empty only if it is on no right side, so move this rule to a "
           "new start symbol that also derives " +
           name + ", and give each rule with " + name + " on its right side a copy without it";
  }
  return "remove it, and give each rule that produces " + name + " a copy without that " + name;
}

std::string describe_cycle(const RuleSet &grammar, const std::vector<const Rule *> &cycle) {
  std::string text;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    text += i == 0 ? "" : ", then ";
    if (i == kMaxRulesShown) {
      return text + std::to_string(cycle.size() - i) + " more";
    }
    text += quote_with_place(grammar, *cycle[i]);
  }
  return text;
}

}  // namespace

void require_no_shortening(const RuleSet &grammar) {
  const Rule *rule = find_shortening(grammar);
  if (rule == nullptr) {
    return;
  }
  if (rule->replaced().size() == 1) {
    refuse(rule->place, "the rule " + cite(grammar, *rule) +
                            " erases a symbol, and only a context-free grammar under acsg may "
                            "shorten a form; " +
                            how_to_mend_erasing(grammar, *rule));
  }
  refuse(rule->place, "the rule " + cite(grammar, *rule) + " shortens a form from " +
                          std::to_string(rule->before.size()) + " symbols to " +
                          std::to_string(rule->after.size()) +
                          ", and with such rules recognition is undecidable in general; make the "
                          "right side at least as long as the left, such as by joining symbols of "
                          "the left side into one nonterminal");
}

void require_acyclic_context_sensitive(const RuleSet &grammar) {
  if (grammar.is_insertion_system()) {
    refuse(grammar.axioms().front().place,
           "this is an insertion system, not a grammar with a start symbol; use the backend l11 or "
           "general");
  }
  require_no_shortening(grammar);
  if (const Rule *rule = find_multiple_rewriting(grammar); rule != nullptr) {
    refuse(rule->place, "the rule " + cite(grammar, *rule) +
                            " does not rewrite one nonterminal between unchanged contexts; use the "
                            "backend general, which takes it as it is");
  }
  if (const std::vector<const Rule *> cycle = find_cycle(grammar); !cycle.empty()) {
    refuse(cycle.front()->place,
           "the grammar is cyclic: with contexts dropped, " +
               quote(grammar, cycle.front()->replaced()) + " derives itself by " +
               describe_cycle(grammar, cycle) +
               "; break the cycle, or use the backend general, which takes cycles");
  }
}

}  // namespace intarsia::chart
