#include "backends/engines/context_free/lr/empty_rounds.h"

#include <algorithm>
#include <cstddef>

#include "proto/grammar/analyses.h"
#include "proto/grammar/transforms.h"

namespace intarsia::context_free {
namespace {

constexpr std::size_t kMaxVariantSymbols = 1 << 18;  // in all the productions that are made

class RoundFiller {
 public:
  RoundFiller(const Cfg &cfg, const WrittenOrder &order, const SymbolSet &nullable, Budget &budget)
      : cfg_(cfg),
        order_(order),
        nullable_(nullable),
        budget_(budget),
        result_(cfg.origin(), budget),
        first_variant_(result_.add_nonterminals(2 * cfg.symbol_count())),
        body_(&budget) {}

  std::optional<Cfg> run() && {
    for (const Production &production : cfg_.productions) {
      const SymbolId head = production.head;
      if (order_.adds_round(production.rule)) {
        add_round(production);
      } else {
        result_.productions.push_back(production);
        if (nullable_[head]) {
          body_.assign(production.body.begin(), production.body.end());
          add_variants(production, 0, filled(head), empty(head));
        }
      }
      if (size_ > kMaxVariantSymbols) {
        return std::nullopt;
      }
    }
    drop_useless(result_, budget_);
    return std::move(result_);
  }

 private:
  static constexpr SymbolId kNone = UINT32_MAX;

  [[nodiscard]] SymbolId empty(SymbolId id) const { return first_variant_ + 2 * id; }
  [[nodiscard]] SymbolId filled(SymbolId id) const { return nullable_[id] ? empty(id) + 1 : id; }

  // Only a star goes on from an empty beginning.
  void add_round(const Production &round) {
    const SymbolId loop = round.head;
    const bool is_star = order_.kind(loop) == WrittenOrder::Kind::kStar;
    const auto add = [&](SymbolId head, SymbolId before) {
      body_.assign(round.body.begin(), round.body.end());
      body_.front() = before;
      add_variants(round, 1, head, kNone);
    };
    add(loop, is_star ? loop : filled(loop));
    if (nullable_[loop]) {
      add(filled(loop), is_star ? loop : filled(loop));
    }
  }

  // Adds `body_` for each symbol from `first` on that can be the first with any text, and once more
  // if they can all be empty.
  void add_variants(Production production, std::size_t first, SymbolId if_filled,
                    SymbolId if_empty) {
    const auto add = [&](SymbolId head) {
      size_ += 1 + body_.size();
      budget_.spend(1 + body_.size());
      production.head = head;
      production.body = body_;
      result_.add(production);
    };
    for (std::size_t index = first; index < body_.size(); ++index) {
      const SymbolId symbol = body_[index];
      body_[index] = filled(symbol);
      add(if_filled);
      if (!nullable_[symbol] || size_ > kMaxVariantSymbols) {
        return;
      }
      body_[index] = empty(symbol);
    }
    if (if_empty != kNone) {
      add(if_empty);
    }
  }

  const Cfg &cfg_;
  const WrittenOrder &order_;
  const SymbolSet &nullable_;
  Budget &budget_;
  Cfg result_;
  SymbolId first_variant_;
  Vec<SymbolId> body_;
  std::size_t size_ = 0;
};

}  // namespace

std::optional<Cfg> without_empty_rounds(const Cfg &cfg, const WrittenOrder &order, Budget &budget) {
  if (!order.has_cycles()) {
    return std::nullopt;
  }
  const SymbolSet nullable = nullable_symbols(cfg, budget);
  bool has_empty_round = false;
  for (const Production &production : cfg.productions) {
    budget.spend(production.body.size());
    const bool is_round = order.adds_round(production.rule);
    if (std::ranges::all_of(production.body.subspan(is_round ? 1 : 0),
                            [&](SymbolId id) { return nullable[id]; })) {
      if (production.weight > 1) {
        return std::nullopt;
      }
      has_empty_round |= is_round;
    }
  }
  return has_empty_round ? RoundFiller(cfg, order, nullable, budget).run() : std::nullopt;
}

}  // namespace intarsia::context_free
