#include "proto/grammar/transforms.h"

#include <algorithm>

#include "proto/grammar/analyses.h"

namespace intarsia {

void drop_useless(Cfg &grammar, Budget &budget) {
  const SymbolSet productive = productive_symbols(grammar, budget);
  std::erase_if(grammar.productions, [&](const Production &production) {
    return !std::ranges::all_of(production.body, [&](SymbolId id) { return productive[id]; });
  });
  const SymbolSet reachable = reachable_symbols(grammar, budget);
  std::erase_if(grammar.productions,
                [&](const Production &production) { return !reachable[production.head]; });
}

SymbolId strip_marker(Cfg &grammar, SymbolId marker, End end, Budget &budget) {
  const SymbolSet nullable = nullable_symbols(grammar, budget);
  const SymbolId twin = grammar.add_nonterminals(grammar.symbol_count());
  Vec<SymbolId> body(&budget);
  for (std::size_t index = 0, count = grammar.productions.size(); index < count; ++index) {
    Production production = grammar.productions[index];
    production.head += twin;
    // The marker comes from the outermost symbol that does not vanish.
    for (body.assign(production.body.begin(), production.body.end()); !body.empty();) {
      budget.spend(body.size());
      const auto outermost = end == End::kFront ? body.begin() : body.end() - 1;
      const bool may_vanish = nullable[*outermost];
      *outermost += twin;
      production.body = body;
      grammar.add(production);
      body.erase(may_vanish ? outermost : body.begin(), may_vanish ? outermost + 1 : body.end());
    }
  }
  grammar.add({.head = marker + twin});
  grammar.start += twin;
  return twin;
}

}  // namespace intarsia
