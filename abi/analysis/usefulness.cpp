#include "abi/analysis/usefulness.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

#include "abi/analysis/groups.h"
#include "abi/analysis/neighbours.h"
#include "abi/analysis/symbols_where.h"
#include "proto/model/classify.h"

namespace intarsia {
namespace {

using Side = Symbols Rule::*;

// The least set that holds the seeds and, whenever it holds the whole `from` side of a rule without
// an obstacle, the `to` side too.
Vec<bool> closure(const RuleSet &grammar, std::span<const Symbols> obstacles, Symbols seeds,
                  Side from, Side to, Budget &budget) {
  Vec<bool> held(grammar.symbols().size(), false, &budget);
  Vec<SymbolId> fresh(&budget);
  const auto hold = [&](Symbols symbols) {
    for (const SymbolId id : symbols) {
      if (!held[id]) {
        held[id] = true;
        fresh.push_back(id);
      }
    }
  };
  const Groups<const Rule *> uses(held.size(), budget, [&](auto add) {
    for (const Rule &rule : grammar.rules()) {
      std::ranges::for_each(rule.*from, [&](SymbolId id) { add(id, &rule); });
    }
  });
  Vec<std::size_t> met(grammar.rules().size(), &budget);  // how much of its `from` side is held
  const auto try_rule = [&](const Rule &rule) {
    budget.spend();
    if (met[rule.number] == (rule.*from).size() && obstacles[rule.number].empty()) {
      hold(rule.*to);
    }
  };
  hold(seeds);
  std::ranges::for_each(grammar.rules(), try_rule);
  while (!fresh.empty()) {
    const SymbolId id = fresh.back();
    fresh.pop_back();
    for (const Rule *rule : uses[id]) {
      ++met[rule->number];
      try_rule(*rule);
    }
  }
  return held;
}

std::vector<SymbolId> axiom_symbols(const RuleSet &grammar) {
  std::vector<SymbolId> symbols;
  for (const Axiom &axiom : grammar.axioms()) {
    symbols.insert(symbols.end(), axiom.symbols.begin(), axiom.symbols.end());
  }
  return symbols;
}

}  // namespace

Usefulness::Usefulness(const RuleSet &grammar, Budget &budget)
    : grammar_(grammar),
      obstacles_(grammar.rules().size(), &budget),
      reachable_(&budget),
      productive_(&budget) {
  if (!is_context_free(grammar) && find_shortening(grammar) == nullptr) {
    if (auto found = obstacles_by_neighbours(grammar, budget)) {
      obstacles_ = *std::move(found);
    }
  }
  reachable_ =
      closure(grammar, obstacles_, axiom_symbols(grammar), &Rule::before, &Rule::after, budget);
  for (const Rule &rule : grammar.rules()) {
    const auto absent = std::ranges::find_if(rule.before, [&](auto id) { return !reachable(id); });
    if (absent != rule.before.end()) {
      obstacles_[rule.number] = Symbols(absent, 1);
    }
  }
  // Read backwards from a sentence, each step turns productive symbols into productive symbols.
  const auto terminals = symbols_where(grammar, [&](auto id) { return grammar.is_terminal(id); });
  productive_ = closure(grammar, obstacles_, terminals, &Rule::after, &Rule::before, budget);
}

std::vector<Rule> Usefulness::useful_rules() const {
  std::vector<Rule> rules = grammar_.distinct_rules();
  std::erase_if(rules, [&](const Rule &rule) {
    return !obstacle(rule).empty() ||
           !std::ranges::all_of(rule.after, [&](SymbolId id) { return productive(id); });
  });
  return rules;
}

}  // namespace intarsia
