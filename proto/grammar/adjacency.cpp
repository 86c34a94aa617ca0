#include "proto/grammar/adjacency.h"

#include "proto/grammar/follow_sets.h"

namespace intarsia {

Adjacency::Adjacency(const Cfg &cfg, const SymbolSet &nullable, End side, Budget &budget)
    : of_token(cfg.symbol_count(), &budget),
      beside(cfg.symbol_count(), &budget),
      facing(cfg.symbol_count(), &budget) {
  const auto code_of = [&](SymbolId word_class) {
    Codes &code = facing[word_class];
    code = code != 0 ? code : Codes{2} << class_count++ % kClassCodes;
    return code;
  };
  for (const Production &production : cfg.productions) {
    budget.spend(1 + production.body.size());
    for (const SymbolId symbol : production.body) {
      if (cfg.is_terminal(symbol)) {
        of_token[symbol] |= code_of(production.body.size() == 1 ? production.head : symbol);
      }
    }
  }
  beside[cfg.start] = kBoundaryCode;
  FollowSets(cfg, nullable, side, FollowSets::Lexicon::kLeftOut, budget).complete(facing, beside);
}

}  // namespace intarsia
