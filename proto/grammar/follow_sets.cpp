#include "proto/grammar/follow_sets.h"

#include <cstddef>

namespace intarsia {
namespace {

// The symbol that lies so far in from one end of a body.
SymbolId inward(Symbols body, End end, std::size_t distance) {
  return body[end == End::kFront ? distance : body.size() - 1 - distance];
}

// Calls `add(head, symbol)` for each symbol that can stand at that end of a head.
template <class Add>
void list_corners(const Cfg &cfg, const SymbolSet &nullable, End end, FollowSets::Lexicon lexicon,
                  Add add) {
  for (const Production &production : cfg.productions) {
    bool exposed = lexicon == FollowSets::Lexicon::kIncluded || !cfg.is_lexical(production);
    for (std::size_t distance = 0; exposed && distance < production.body.size(); ++distance) {
      const SymbolId symbol = inward(production.body, end, distance);
      add(production.head, symbol);
      exposed = nullable[symbol];
    }
  }
}

}  // namespace

FollowSets::FollowSets(const Cfg &cfg, const SymbolSet &nullable, End side, Lexicon lexicon,
                       Budget &budget)
    : cfg_(cfg),
      nullable_(nullable),
      side_(side),
      budget_(budget),
      begins_(cfg.symbol_count(), budget,
              [&](auto add) {
                list_corners(cfg, nullable, side == End::kBack ? End::kFront : End::kBack, lexicon,
                             [&](SymbolId head, SymbolId corner) { add(corner, head); });
              }),
      ends_(cfg.symbol_count(), budget,
            [&](auto add) { list_corners(cfg, nullable, side, lexicon, add); }) {}

void FollowSets::complete(std::span<std::uint64_t> first, std::span<std::uint64_t> follow) const {
  spread_bits(begins_, first, budget_);
  for (const Production &production : cfg_.productions) {
    budget_.spend(production.body.size());
    std::uint64_t next = 0;
    for (std::size_t distance = 0; distance < production.body.size(); ++distance) {
      const SymbolId symbol = inward(production.body, side_, distance);
      follow[symbol] |= next;
      next = first[symbol] | (nullable_[symbol] ? next : 0);
    }
  }
  spread_bits(ends_, follow, budget_);
}

}  // namespace intarsia
