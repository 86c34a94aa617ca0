#include "proto/grammar/analyses.h"

namespace intarsia {
namespace {

Symbols head_of(const Production &production) { return {&production.head, 1}; }

// By `production`, its head can become `target` alone.
struct UnitStep {
  const Production *production;
  SymbolId target;
};

Groups<UnitStep> unit_steps(const Cfg &grammar, const SymbolSet &nullable, Budget &budget) {
  const auto is_solid = [&](SymbolId id) { return !nullable[id]; };
  return {grammar.symbol_count(), budget, [&](auto add) {
            for (const Production &production : grammar.productions) {
              const auto solid = std::ranges::count_if(production.body, is_solid);
              for (const SymbolId id : production.body) {
                if (solid == (is_solid(id) ? 1 : 0)) {  // All the others can vanish.
                  add(production.head, {&production, id});
                }
              }
            }
          }};
}

}  // namespace

SymbolSet nullable_symbols(const Cfg &grammar, Budget &budget) {
  SymbolSet nullable(grammar.symbol_count(), false, &budget);
  close_under(grammar.productions, &Production::body, head_of, nullable, budget);
  return nullable;
}

SymbolSet productive_symbols(const Cfg &grammar, Budget &budget) {
  SymbolSet productive(grammar.symbol_count(), false, &budget);
  for (SymbolId id = 0; id < productive.size(); ++id) {
    productive[id] = grammar.is_terminal(id);
  }
  close_under(grammar.productions, &Production::body, head_of, productive, budget);
  return productive;
}

SymbolSet reachable_symbols(const Cfg &grammar, Budget &budget) {
  SymbolSet reachable(grammar.symbol_count(), false, &budget);
  reachable[grammar.start] = true;
  close_under(grammar.productions, head_of, &Production::body, reachable, budget);
  return reachable;
}

Graph unit_graph(const Cfg &grammar, const SymbolSet &nullable, Budget &budget) {
  const Groups<UnitStep> steps = unit_steps(grammar, nullable, budget);
  return {steps.key_count(), budget, [&](auto add) {
            for (SymbolId id = 0; id < steps.key_count(); ++id) {
              for (const UnitStep &step : steps[id]) {
                add(id, step.target);
              }
            }
          }};
}

std::vector<const Production *> find_unit_cycle(const Cfg &grammar, const SymbolSet &nullable,
                                                Budget &budget) {
  enum class Visit : std::uint8_t { kNotYet, kOnPath, kDone };
  const Groups<UnitStep> steps = unit_steps(grammar, nullable, budget);
  Vec<Visit> visits(steps.key_count(), Visit::kNotYet, &budget);
  Vec<std::uint32_t> taken(steps.key_count(), &budget);  // how many of its steps a symbol has taken
  Vec<SymbolId> path(&budget);
  const auto enter = [&](SymbolId id) {
    if (visits[id] == Visit::kNotYet) {
      visits[id] = Visit::kOnPath;
      path.push_back(id);
    }
  };
  for (SymbolId root = 0; root < steps.key_count(); ++root) {
    for (enter(root); !path.empty(); budget.spend()) {
      const SymbolId id = path.back();
      if (taken[id] == steps[id].size()) {
        visits[id] = Visit::kDone;
        path.pop_back();
        continue;
      }
      const SymbolId target = steps[id][taken[id]++].target;
      if (visits[target] == Visit::kOnPath) {
        std::vector<const Production *> cycle;
        for (auto member = std::ranges::find(path, target); member != path.end(); ++member) {
          cycle.push_back(steps[*member][taken[*member] - 1].production);
        }
        return cycle;
      }
      enter(target);
    }
  }
  return {};
}

}  // namespace intarsia
