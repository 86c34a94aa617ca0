#include "proto/grammar/classify.h"

#include <algorithm>

#include "proto/grammar/analyses.h"
#include "proto/grammar/erasures.h"

namespace intarsia {
namespace {

template <class Predicate>
const Rule *find_rule(const RuleSet &grammar, Predicate predicate) {
  const auto found = std::ranges::find_if(grammar.rules(), predicate);
  return found == grammar.rules().end() ? nullptr : &*found;
}

bool rewrites_one(const Rule &rule) { return rule.replaced().size() == 1; }

}  // namespace

InsertionWeight insertion_weight(const RuleSet &grammar) {
  InsertionWeight weight;
  for (const Rule &rule : grammar.rules()) {
    weight.inserted = std::max(weight.inserted, rule.replacement().size());
    weight.left_context = std::max<std::size_t>(weight.left_context, rule.left_size);
    weight.right_context = std::max<std::size_t>(weight.right_context, rule.right_size);
  }
  return weight;
}

bool is_simple(const RuleSet &grammar) {
  const auto between_two = [](const Rule &rule) {
    return rule.left_size == 1 && rule.right_size == 1;
  };
  const Symbols first = grammar.axioms().front().symbols;
  const auto is_the_first = [&](const Axiom &axiom) {
    return std::ranges::equal(axiom.symbols, first);
  };
  return grammar.is_insertion_system() && first.size() == 2 &&
         std::ranges::all_of(grammar.rules(), between_two) &&
         std::ranges::all_of(grammar.axioms(), is_the_first);
}

bool is_context_free(const RuleSet &grammar) {
  const auto stands_alone = [](const Rule &rule) { return rule.before.size() == 1; };
  return !grammar.is_insertion_system() && std::ranges::all_of(grammar.rules(), stands_alone);
}

bool has_weights(const RuleSet &grammar) {
  const auto is_weighted = [](const auto &item) { return item.weight != 1; };
  return std::ranges::any_of(grammar.rules(), is_weighted) ||
         std::ranges::any_of(grammar.axioms(), is_weighted);
}

const Rule *find_multiple_rewriting(const RuleSet &grammar) {
  return find_rule(grammar, [](const Rule &rule) { return !rewrites_one(rule); });
}

const Rule *find_shortening(const RuleSet &grammar) {
  if (grammar.is_insertion_system()) {
    return nullptr;
  }
  const bool start_recurs = std::ranges::any_of(grammar.rules(), [&](const Rule &rule) {
    return std::ranges::find(rule.after, grammar.start()) != rule.after.end();
  });
  return find_rule(grammar, [&](const Rule &rule) {
    const bool rewrites_start = rule.before.size() == 1 && rule.before.front() == grammar.start();
    return rule.after.size() < rule.before.size() && (start_recurs || !rewrites_start);
  });
}

const Rule *find_essential_shortening(const RuleSet &grammar, Budget &budget) {
  const Erasures erasures(grammar, budget);
  return find_rule(grammar, [&](const Rule &rule) { return erasures.shortfall(rule) > 0; });
}

const Rule *find_undecidable_shortening(const RuleSet &grammar, Budget &budget) {
  const Rule *rule = find_essential_shortening(grammar, budget);
  const bool has_few_trees = rule != nullptr && find_multiple_rewriting(grammar) == nullptr &&
                             find_cycle(grammar, budget).empty();
  return has_few_trees ? nullptr : rule;
}

std::vector<const Rule *> find_cycle(const RuleSet &grammar, Budget &budget) {
  const Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  std::vector<const Rule *> cycle;
  for (const Production *step : find_unit_cycle(cfg, nullable_symbols(cfg, budget), budget)) {
    cycle.push_back(&grammar.rules()[step->rule]);
  }
  return cycle;
}

}  // namespace intarsia
