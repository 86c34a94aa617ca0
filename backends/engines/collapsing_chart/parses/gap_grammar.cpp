#include "backends/engines/collapsing_chart/parses/gap_grammar.h"

#include <algorithm>
#include <span>
#include <utility>

#include "proto/grammar/cfg.h"

namespace intarsia::chart {
namespace {

Skeleton skeleton_of_gaps(const RuleSet &system, const Erasures &erasures,
                          std::pmr::memory_resource &sides, Budget &budget) {
  Cfg cfg(system, budget);
  cfg.start = cfg.add_nonterminal();
  const SymbolId gap = cfg.add_nonterminal();

  const auto side = [&](const Rule &rule, Symbols middle) {
    const std::size_t size = rule.left_size + middle.size() + rule.right_size;
    SymbolId *const begin = std::pmr::polymorphic_allocator<SymbolId>(&sides).allocate(size);
    SymbolId *end = begin;
    for (const Symbols part : {rule.left_context(), middle, rule.right_context()}) {
      end = std::ranges::copy(part, end).out;
    }
    return Symbols(begin, end);
  };
  Vec<Rule> rules(&budget);
  Vec<SymbolId> body(&budget);
  const auto add = [&](SymbolId head, const Rule &insertion) {
    body.assign(1, gap);
    for (const SymbolId symbol : insertion.replacement()) {
      body.insert(body.end(), {symbol, gap});
    }
    rules.push_back(insertion);
    rules.back().before = side(insertion, {&head, 1});
    rules.back().after = side(insertion, body);
  };

  for (const Axiom &axiom : system.distinct_axioms(budget)) {
    add(cfg.start, {.number = axiom.number, .after = axiom.symbols, .weight = axiom.weight});
  }
  for (const Rule &rule : system.distinct_rules(budget)) {
    add(gap, rule);
  }
  rules.push_back({.number = kNoRule, .before = side({}, {&gap, 1})});
  return {std::move(cfg), rules, erasures, budget};
}

}  // namespace

GapGrammar::GapGrammar(const RuleSet &system, const Erasures &erasures, Budget &budget)
    : sides_(&budget), skeleton_(skeleton_of_gaps(system, erasures, sides_, budget)) {}

}  // namespace intarsia::chart
