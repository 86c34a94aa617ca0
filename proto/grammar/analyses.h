// What a grammar lets each symbol derive. Each analysis is linear, and runs under a budget.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Indexed by symbol.
using SymbolSet = Vec<bool>;

// The symbols that pass a test, in order.
template <class Test>
std::vector<SymbolId> symbols_where(const RuleSet &grammar, Test test) {
  std::vector<SymbolId> found;
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    if (test(id)) {
      found.push_back(id);
    }
  }
  return found;
}

// Grows a set until, with all the premises of a clause, it holds that clause's conclusions. The two
// functions give the Symbols of a clause. Each clause waits for its premises, and fires at the
// last.
template <class Clauses, class Premises, class Conclusions>
void close_under(const Clauses &clauses, Premises premises, Conclusions conclusions,
                 SymbolSet &held, Budget &budget) {
  Vec<std::uint32_t> missing(clauses.size(), &budget);
  Vec<std::uint32_t> ready(&budget);
  for (std::uint32_t index = 0; index < clauses.size(); ++index) {
    missing[index] = static_cast<std::uint32_t>(std::ranges::count_if(
        std::invoke(premises, clauses[index]), [&](SymbolId id) { return !held[id]; }));
    if (missing[index] == 0) {
      ready.push_back(index);
    }
  }
  const Graph waiting(held.size(), budget, [&](auto add) {
    for (std::uint32_t index = 0; index < clauses.size() && !ready.empty(); ++index) {
      for (const SymbolId id : std::invoke(premises, clauses[index])) {
        add(id, index);
      }
    }
  });
  while (!ready.empty()) {
    const Symbols found = std::invoke(conclusions, clauses[ready.back()]);
    ready.pop_back();
    for (const SymbolId id : found) {
      if (!held[id]) {
        held[id] = true;
        budget.spend(waiting[id].size());
        std::ranges::copy_if(waiting[id], std::back_inserter(ready),
                             [&](std::uint32_t index) { return --missing[index] == 0; });
      }
    }
  }
}

// The symbols that derive the empty string.
SymbolSet nullable_symbols(const Cfg &grammar, Budget &budget);

// The symbols that derive some string of terminals.
SymbolSet productive_symbols(const Cfg &grammar, Budget &budget);

// The symbols that stand in some form.
SymbolSet reachable_symbols(const Cfg &grammar, Budget &budget);

// From each nonterminal to the symbols that one of its productions can leave alone.
Graph unit_graph(const Cfg &grammar, const SymbolSet &nullable, Budget &budget);

// Productions by which a nonterminal derives itself alone, in the order of that derivation. Empty
// if there are none.
std::vector<const Production *> find_unit_cycle(const Cfg &grammar, const SymbolSet &nullable,
                                                Budget &budget);

}  // namespace intarsia
