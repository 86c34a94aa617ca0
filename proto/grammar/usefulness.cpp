#include "proto/grammar/usefulness.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/neighbours.h"

namespace intarsia {
namespace {

using Side = Symbols Rule::*;

// Adds the `to` side of each rule without an obstacle whose whole `from` side is in the set.
void follow_rules(const RuleSet &grammar, std::span<const Symbols> obstacles, Side from, Side to,
                  SymbolSet &held, Budget &budget) {
  const auto conclusions = [&](const Rule &rule) {
    return obstacles[rule.number].empty() ? rule.*to : Symbols();
  };
  close_under(grammar.rules(), from, conclusions, held, budget);
}

// A start symbol that is on no right side has no neighbours.
bool erases_beside_others(const RuleSet &grammar) {
  bool start_recurs = false;
  bool erases_start = false;
  for (const Rule &rule : grammar.rules()) {
    start_recurs |= std::ranges::find(rule.after, grammar.start()) != rule.after.end();
    if (rule.after.empty() && (rule.before.size() > 1 || rule.before.front() != grammar.start())) {
      return true;
    }
    erases_start |= rule.after.empty();
  }
  return start_recurs && erases_start;
}

}  // namespace

Usefulness::Usefulness(const RuleSet &grammar, Budget &budget, std::int64_t spare_steps)
    : grammar_(grammar),
      obstacles_(grammar.rules().size(), &budget),
      reachable_(grammar.symbols().size(), false, &budget),
      productive_(&budget) {
  if (!is_context_free(grammar) && !erases_beside_others(grammar)) {
    if (auto found = obstacles_by_neighbours(grammar, budget, spare_steps)) {
      obstacles_ = *std::move(found);
    }
  }
  for (const Axiom &axiom : grammar.axioms()) {
    std::ranges::for_each(axiom.symbols, [&](SymbolId id) { reachable_[id] = true; });
  }
  follow_rules(grammar, obstacles_, &Rule::before, &Rule::after, reachable_, budget);
  for (const Rule &rule : grammar.rules()) {
    const auto absent = std::ranges::find_if(rule.before, [&](auto id) { return !reachable(id); });
    if (absent != rule.before.end()) {
      obstacles_[rule.number] = Symbols(absent, 1);
    }
  }
  // Read backwards from a sentence, each step turns productive symbols into productive symbols.
  for (const Symbol &symbol : grammar.symbols()) {
    productive_.push_back(symbol.terminal);
  }
  follow_rules(grammar, obstacles_, &Rule::after, &Rule::before, productive_, budget);
}

std::vector<Rule> Usefulness::useful_rules(Budget &budget) const {
  std::vector<Rule> rules = grammar_.distinct_rules(budget);
  std::erase_if(rules, [&](const Rule &rule) {
    return !obstacle(rule).empty() ||
           !std::ranges::all_of(rule.after, [&](SymbolId id) { return productive(id); });
  });
  return rules;
}

}  // namespace intarsia
