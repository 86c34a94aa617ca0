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

[[noreturn]] void refuse_shortening(const RuleSet &grammar, const Rule &rule) {
  const std::string fault =
      rule.replaced().size() > 1
          ? " can shorten a form"
          : " erases a symbol that stands in a context, or erases it only in a context";
  refuse(rule.place, "the rule " + cite(grammar, rule) + fault +
                         "; use the backend general, which takes rules that shorten");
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
  if (const Rule *rule = find_shortening(grammar); rule != nullptr) {
    refuse(rule->place, "the rule " + cite(grammar, *rule) +
                            " erases a symbol; use the backend acsg, which takes empty rules");
  }
}

void require_acyclic_context_sensitive(const RuleSet &grammar, Budget &budget) {
  if (grammar.is_insertion_system()) {
    refuse(grammar.axioms().front().place,
           "this is an insertion system, not a grammar with a start symbol; use the backend l11 or "
           "general");
  }
  if (const Rule *rule = find_essential_shortening(grammar, budget); rule != nullptr) {
    refuse_shortening(grammar, *rule);
  }
  if (const Rule *rule = find_multiple_rewriting(grammar); rule != nullptr) {
    refuse(rule->place, "the rule " + cite(grammar, *rule) +
                            " does not rewrite one nonterminal between unchanged contexts; use the "
                            "backend general, which takes it as it is");
  }
  if (const std::vector<const Rule *> cycle = find_cycle(grammar, budget); !cycle.empty()) {
    refuse(cycle.front()->place,
           "the grammar is cyclic: with contexts dropped, " +
               quote(grammar, cycle.front()->replaced()) + " derives itself by " +
               describe_cycle(grammar, cycle) +
               "; break the cycle, or use the backend general, which takes cycles");
  }
}

}  // namespace intarsia::chart
