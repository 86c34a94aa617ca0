#include "proto/grammar/erasures.h"

#include <algorithm>

namespace intarsia {
namespace {

SymbolSet watched_symbols(const RuleSet &grammar, Budget &budget) {
  SymbolSet watched(grammar.symbols().size(), false, &budget);
  bool start_recurs = false;
  for (const Rule &rule : grammar.rules()) {
    budget.spend(rule.before.size() + rule.after.size());
    for (std::size_t i = 0; i < rule.before.size(); ++i) {
      if (rule.replaced().size() != 1 || i != rule.left_size) {
        watched[rule.before[i]] = true;
      }
    }
    start_recurs = start_recurs || std::ranges::count(rule.after, grammar.start()) > 0;
  }
  if (!grammar.is_insertion_system() && !start_recurs) {
    watched[grammar.start()] = false;  // It never has a neighbour.
  }
  return watched;
}

}  // namespace

Erasures::Erasures(const RuleSet &grammar, Budget &budget)
    : watched_(watched_symbols(grammar, budget)),
      first_steps_(grammar.symbols().size(), nullptr, &budget) {
  Vec<const Rule *> unseen(&budget);
  for (const Rule &rule : grammar.rules()) {
    if (!grammar.is_insertion_system() && rule.before.size() == 1 && !watched_[rule.before[0]]) {
      unseen.push_back(&rule);
    }
  }
  const auto erase_head = [&](const Rule *rule) {
    if (!vanishes(rule->before.front())) {
      first_steps_[rule->before.front()] = rule;
    }
    return rule->before;
  };
  SymbolSet erased(watched_.size(), false, &budget);
  close_under(unseen, &Rule::after, erase_head, erased, budget);
}

std::size_t Erasures::shortfall(const Rule &rule) const {
  const auto lasting = [&](Symbols symbols) -> std::size_t {
    return std::ranges::count_if(symbols, [&](SymbolId id) { return !vanishes(id); });
  };
  const std::size_t taken = lasting(rule.replaced());
  return taken - std::min(taken, lasting(rule.replacement()));
}

}  // namespace intarsia
