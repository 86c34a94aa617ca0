#include "backends/engines/collapsing_chart/chart/outline.h"

#include <algorithm>
#include <bitset>
#include <limits>
#include <span>

#include "backends/engines/collapsing_chart/chart/meter.h"

namespace intarsia::chart {
namespace {

constexpr std::size_t kMaxOutlineWork = 20'000'000;

using SymbolBits = std::bitset<Order::kMaxSymbols>;

// For each symbol, those that may stand on one side of it.
using Relation = Vec<SymbolBits>;

class PairFinder {
 public:
  PairFinder(const RuleSet &grammar, Budget &budget)
      : before(grammar.symbols().size(), &budget),
        after(grammar.symbols().size(), &budget),
        grammar_(grammar),
        meter_(budget) {
    occurring_.set(grammar.start());
  }

  // False if it would take too long.
  bool close() {
    while (has_grown_ && meter_.spent() < kMaxOutlineWork) {
      has_grown_ = false;
      for (const Rule &rule : grammar_.rules()) {
        meter_.spend(4 * (rule.before.size() + rule.after.size()));
        apply(rule);
      }
    }
    return !has_grown_;
  }

  Relation before;
  Relation after;

 private:
  void apply(const Rule &rule) {
    SymbolBits earlier = ~SymbolBits();
    SymbolBits later = occurring_;
    for (const SymbolId symbol : rule.before) {
      if (!later[symbol]) {
        return;
      }
      earlier &= before[symbol];
      later &= after[symbol];
    }
    for (const SymbolId symbol : rule.after) {
      has_grown_ = has_grown_ || !occurring_[symbol];
      occurring_.set(symbol);
      relate(symbol, earlier, before, after);
      relate(symbol, later, after, before);
      earlier.set(symbol);
    }
  }

  void relate(SymbolId symbol, const SymbolBits &others, Relation &relation, Relation &converse) {
    const SymbolBits added = others & ~relation[symbol];
    if (added.none()) {
      return;
    }
    has_grown_ = true;
    relation[symbol] |= added;
    meter_.spend(converse.size());
    for (std::size_t other = 0; other < converse.size(); ++other) {
      if (added[other]) {
        converse[other].set(symbol);
      }
    }
  }

  const RuleSet &grammar_;
  Meter meter_;
  SymbolBits occurring_;
  bool has_grown_ = true;
};

// Symbols that may stand after the same ones are one class. Past the last bit, classes share.
Order order_of(const Relation &before, const Relation &after, Budget &budget) {
  Vec<Classes> own(before.size(), &budget);
  std::size_t class_count = 0;
  for (std::size_t symbol = 0; symbol < before.size(); ++symbol) {
    const std::size_t alike = std::ranges::find(before, before[symbol]) - before.begin();
    own[symbol] = alike < symbol
                      ? own[alike]
                      : Classes{1} << (class_count++ % std::numeric_limits<Classes>::digits);
  }
  Order order;
  for (SymbolId symbol = 0; symbol < before.size(); ++symbol) {
    budget.spend(2 * before.size());
    Classes allowed = 0;
    Classes all = 0;
    for (std::size_t other = 0; other < before.size(); ++other) {
      allowed |= after[symbol][other] ? own[other] : 0;
      all |= own[other];
    }
    order.set(symbol, {.own = own[symbol], .banned = all & ~allowed});
  }
  return order;
}

}  // namespace

Outline::Outline(const RuleSet &grammar, Budget &budget) {
  if (grammar.symbols().size() > Order::kMaxSymbols) {
    return;
  }
  if (PairFinder pairs(grammar, budget); pairs.close()) {
    as_written_ = order_of(pairs.before, pairs.after, budget);
    mirrored_ = order_of(pairs.after, pairs.before, budget);
  }
}

}  // namespace intarsia::chart
