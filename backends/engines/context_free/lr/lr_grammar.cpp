#include "backends/engines/context_free/lr/lr_grammar.h"

#include "proto/grammar/analyses.h"

namespace intarsia::context_free {
namespace {

// Calls `visit` with each production and the item at the beginning of its body.
template <class Visit>
void for_each_body(const Cfg &cfg, Visit visit) {
  LrItem item = LrGrammar::kGoalReached + 1;
  for (const Production &production : cfg.productions) {
    visit(production, item);
    item += static_cast<LrItem>(production.body.size() + 1);
  }
}

}  // namespace

LrGrammar::LrGrammar(const Cfg &cfg, SymbolId first_loop, Budget &budget)
    : origin_(cfg.origin()),
      end_marker_(cfg.symbol_count()),
      items_({cfg.start, end_marker_, UINT32_MAX}, &budget),
      reductions_(&budget),
      openings_(budget),
      left_corners_(budget),
      empty_bodies_(budget),
      adjacency_(cfg, nullable_symbols(cfg, budget), End::kBack, budget) {
  reductions_.reserve(cfg.productions.size());
  for (const auto &[head, body, rule, weight, conditional] : cfg.productions) {
    budget.spend(1 + body.size());
    items_.insert(items_.end(), body.begin(), body.end());
    items_.push_back(~static_cast<std::uint32_t>(reductions_.size()));
    reductions_.push_back({head, static_cast<std::uint32_t>(body.size()), rule,
                           !body.empty() && body.front() >= first_loop});
  }
  openings_ = Groups<Opening>(end_marker_ + 1, budget, [&](auto add) {
    for_each_body(cfg, [&](const Production &production, LrItem item) {
      if (!production.body.empty()) {
        add(production.body.front(), {production.head, item + 1});
      }
    });
  });
  left_corners_ = Graph(end_marker_ + 1, budget, [&](auto add) {
    for (const Production &production : cfg.productions) {
      if (!production.body.empty() && !cfg.is_terminal(production.body.front())) {
        add(production.head, production.body.front());
      }
    }
  });
  empty_bodies_ = Groups<LrItem>(end_marker_ + 1, budget, [&](auto add) {
    for_each_body(cfg, [&](const Production &production, LrItem item) {
      if (production.body.empty()) {
        add(production.head, item);
      }
    });
  });
}

}  // namespace intarsia::context_free
