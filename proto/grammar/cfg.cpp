#include "proto/grammar/cfg.h"

#include <algorithm>
#include <utility>

#include "proto/base/sequences.h"

namespace intarsia {

Cfg::Cfg(const RuleSet &origin, Budget &budget)
    : productions(&budget),
      start(origin.start()),
      origin_(&origin),
      symbol_count_(origin.token_id_count()),
      terminals_(origin.symbols().size(), &budget),
      bodies_(std::make_unique<std::pmr::monotonic_buffer_resource>(&budget)) {
  std::ranges::transform(origin.symbols(), terminals_.begin(), &Symbol::terminal);
}

SymbolId Cfg::add_nonterminals(SymbolId count) {
  if (count > INT32_MAX - symbol_count_) {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  return std::exchange(symbol_count_, symbol_count_ + count);
}

std::string_view Cfg::name(SymbolId id) const {
  if (id < origin_->symbol_count()) {
    return origin_->name(id);
  }
  const auto found = names_.find(id);
  return found == names_.end() ? std::string_view() : found->second;
}

void Cfg::add(Production production) {
  production.body = copy_words(production.body, *bodies_);
  productions.push_back(production);
}

void Cfg::rename(Symbols renamed) {
  const auto new_name = [&](SymbolId id) { return renamed[id]; };
  for (Production &production : productions) {
    const std::span<SymbolId> body = copy_words(production.body, *bodies_);
    std::ranges::transform(body, body.begin(), new_name);
    production.body = body;
    production.head = renamed[production.head];
  }
  start = renamed[start];
}

Cfg drop_contexts(const RuleSet &grammar, std::span<const Rule> rules, Budget &budget) {
  Cfg cfg(grammar, budget);
  cfg.productions.reserve(rules.size());
  for (const Rule &rule : rules) {
    if (rule.replaced().size() == 1) {
      cfg.productions.push_back({rule.replaced().front(), rule.replacement(), rule.number,
                                 rule.weight, rule.has_context()});
    }
  }
  return cfg;
}

}  // namespace intarsia
