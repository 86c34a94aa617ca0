#include "backends/engines/context_free/order/written_order.h"

#include <algorithm>
#include <span>
#include <string_view>

#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/lowering.h"
#include "proto/grammar/quote.h"

namespace intarsia::context_free {
namespace {

using Kind = WrittenOrder::Kind;

// The rules that begin a loop come first, and those that add a round after them.
Kind kind_of_loop(SymbolId id, std::span<const Symbols> bodies) {
  const auto adds_round = [&](Symbols body) { return !body.empty() && body.front() == id; };
  const auto rounds = std::ranges::find_if(bodies, adds_round);
  if (rounds == bodies.end() || !std::all_of(rounds, bodies.end(), adds_round)) {
    return Kind::kPlain;
  }
  if (rounds == bodies.begin() + 1 && bodies.front().empty()) {
    return Kind::kStar;
  }
  const auto is_alike = [](Symbols first, Symbols round) {
    return std::ranges::equal(first, round.subspan(1));
  };
  return std::equal(bodies.begin(), rounds, rounds, bodies.end(), is_alike) ? Kind::kPlus
                                                                            : Kind::kPlain;
}

bool is_count(const Symbol &helper, std::span<const Symbols> own, const Groups<Symbols> &bodies) {
  if (own.size() != 2 || own[0].size() != 1 || own[1].size() != 2 || own[1][0] != own[0][0] ||
      is_written_as_group(helper.written)) {
    return false;
  }
  const std::span<const Symbols> rest = bodies[own[1][1]];
  return own[1][1] == own[0][0] || (!rest.empty() && std::ranges::equal(rest.front(), own[0]));
}

}  // namespace

WrittenOrder::WrittenOrder(const Cfg &cfg, bool has_cycles, Budget &budget)
    : grammar_(cfg.origin()),
      kinds_(grammar_.symbol_count(), Kind::kPlain, &budget),
      rules_of_(grammar_.symbol_count(), &budget),
      cycles_(&budget) {
  for (const Production &production : cfg.productions) {
    budget.spend();
    is_weighted_ |= production.weight != 1;
    if (production.rule != kNoRule && !cfg.is_fresh(production.head)) {
      Span &span = rules_of_[production.head];
      span = {std::min(span.first, production.rule), std::max(span.last, production.rule)};
    }
  }
  find_kinds(cfg, budget);
  if (has_cycles) {
    find_cycles(cfg, budget);
  }
}

// It reads the origin's rules, since those of `cfg` may lack a useless one. A helper from a
// caller's own message may have any rules, and counts as plain unless they are just what lowering
// makes.
void WrittenOrder::find_kinds(const Cfg &cfg, Budget &budget) {
  if (std::ranges::all_of(grammar_.symbols(), &std::string_view::empty, &Symbol::written)) {
    return;
  }
  SymbolSet is_annotated(cfg.symbol_count(), false, &budget);
  const Groups<Symbols> bodies(grammar_.symbol_count(), budget, [&](auto add) {
    for (const Rule &rule : grammar_.rules()) {
      if (rule.replaced().size() == 1 && is_helper(grammar_, head(rule.number))) {
        add(head(rule.number), rule.replacement());
        is_annotated[head(rule.number)] =
            is_annotated[head(rule.number)] || rule.weight != 1 || rule.has_context();
      }
    }
  });
  for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
    if (!is_annotated[id]) {
      kinds_[id] = is_count(grammar_.symbols()[id], bodies[id], bodies)
                       ? Kind::kCount
                       : kind_of_loop(id, bodies[id]);
    }
  }
}

void WrittenOrder::find_cycles(const Cfg &cfg, Budget &budget) {
  const Graph steps = unit_graph(cfg, nullable_symbols(cfg, budget), budget);
  const Vec<SymbolId> leaders = component_leaders(steps, budget);
  cycles_.assign(cfg.symbol_count(), kNoCycle);
  for (SymbolId id = 0; id < cfg.symbol_count(); ++id) {
    for (const SymbolId next : steps[id]) {
      cycles_[id] = leaders[next] == leaders[id] ? leaders[id] : cycles_[id];
    }
  }
}

std::optional<bool> WrittenOrder::prefers_recursion(std::uint32_t rule) const {
  const SymbolId id = head(rule);
  const auto [first, last] = rules_of_[id];
  if (kinds_[id] != Kind::kPlain || body(rule).empty() || body(rule).front() != id ||
      (rule != first && rule != last)) {
    return std::nullopt;
  }
  return rule == first;
}

}  // namespace intarsia::context_free
