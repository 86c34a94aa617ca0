#include "abi/tree/flat_tree.h"

#include <cmath>

namespace intarsia {

namespace {

std::size_t count_most_nodes(const RuleSet &grammar, std::uint32_t axiom, const OwnSteps &steps) {
  const std::span<const Rule> rules = grammar.rules();
  const std::size_t own = grammar.is_insertion_system() ? 1 : 0;
  std::size_t count =
      own + (axiom < grammar.axioms().size() ? grammar.axioms()[axiom].symbols.size() : 0);
  for (const intarsia_step step : steps) {
    count += step.rule < rules.size() ? own + rules[step.rule].replacement().size() : 0;
  }
  return count;
}

}  // namespace

FlatTree::FlatTree(const Parse &parse, Budget &budget)
    : FlatTree(count_most_nodes(parse.grammar, parse.axiom, parse.steps), budget) {
  walk(parse, budget, *this);
}

double log_weight_of_rules(const Parse &parse) {
  double log_weight = parse.yield.log_weight + std::log(parse.grammar.axioms()[parse.axiom].weight);
  for (const intarsia_step step : parse.steps) {
    if (const double weight = parse.grammar.rules()[step.rule].weight; weight != 1) {
      log_weight += std::log(weight);
    }
  }
  return log_weight;
}

}  // namespace intarsia
