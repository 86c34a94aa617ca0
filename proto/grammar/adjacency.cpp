#include "proto/grammar/adjacency.h"

#include <cstddef>

#include "proto/base/graph.h"

namespace intarsia {
namespace {

// The symbol that lies so far in from one end of a body.
SymbolId inward(Symbols body, End end, std::size_t distance) {
  return body[end == End::kFront ? distance : body.size() - 1 - distance];
}

// Calls `add(head, symbol)` for each symbol that can stand at that end of a head, lexicon aside.
template <class Add>
void list_corners(const Cfg &cfg, const SymbolSet &nullable, End end, Add add) {
  for (const Production &production : cfg.productions) {
    bool exposed = !is_lexical(cfg, production);
    for (std::size_t distance = 0; exposed && distance < production.body.size(); ++distance) {
      const SymbolId symbol = inward(production.body, end, distance);
      add(production.head, symbol);
      exposed = nullable[symbol];
    }
  }
}

void assign_codes(const Cfg &cfg, Adjacency &adjacency, Budget &budget) {
  const auto code_of = [&](SymbolId word_class) {
    Codes &code = adjacency.facing[word_class];
    code = code != 0 ? code : Codes{2} << adjacency.class_count++ % kClassCodes;
    return code;
  };
  for (const Production &production : cfg.productions) {
    budget.spend(1 + production.body.size());
    for (const SymbolId symbol : production.body) {
      if (cfg.is_terminal(symbol)) {
        adjacency.of_token[symbol] |=
            code_of(production.body.size() == 1 ? production.head : symbol);
      }
    }
  }
}

}  // namespace

Adjacency::Adjacency(const Cfg &cfg, const SymbolSet &nullable, End side, Budget &budget)
    : of_token(cfg.symbol_count(), &budget),
      beside(cfg.symbol_count(), &budget),
      facing(cfg.symbol_count(), &budget) {
  const auto spread = [&](Vec<Codes> &codes, auto list_edges) {
    spread_bits(Graph(cfg.symbol_count(), budget, list_edges), codes, budget);
  };
  assign_codes(cfg, *this, budget);
  spread(facing, [&](auto add) {
    list_corners(cfg, nullable, side == End::kBack ? End::kFront : End::kBack,
                 [&](SymbolId head, SymbolId corner) { add(corner, head); });
  });

  beside[cfg.start] = kBoundaryCode;
  for (const Production &production : cfg.productions) {
    budget.spend(production.body.size());
    Codes neighbours = 0;
    for (std::size_t distance = 0; distance < production.body.size(); ++distance) {
      const SymbolId symbol = inward(production.body, side, distance);
      beside[symbol] |= neighbours;
      neighbours = facing[symbol] | (nullable[symbol] ? neighbours : 0);
    }
  }
  spread(beside, [&](auto add) { list_corners(cfg, nullable, side, add); });
}

}  // namespace intarsia
