// The one context-free grammar type: what engines compile, and what analyses and transforms work
// on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <string>
#include <string_view>
#include <unordered_map>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

inline constexpr std::uint32_t kNoRule = UINT32_MAX;

// The rewriting `head -> body` of one nonterminal.
struct Production {
  SymbolId head = 0;
  Symbols body;
  std::uint32_t rule = kNoRule;  // the one that it came from
  double weight = 1;
  bool conditional = false;  // whether that rule has contexts, which are dropped here
};

// It has the symbols of the grammar that it is made from, and the unknown token, under their
// numbers. Fresh nonterminals come after those.
class Cfg {
 public:
  // It begins with no productions. The origin and the budget outlive it.
  Cfg(const RuleSet &origin, Budget &budget);

  [[nodiscard]] const RuleSet &origin() const { return *origin_; }
  [[nodiscard]] SymbolId symbol_count() const { return symbol_count_; }
  [[nodiscard]] bool is_fresh(SymbolId id) const { return id >= origin_->token_id_count(); }
  [[nodiscard]] bool is_terminal(SymbolId id) const {
    return id < terminals_.size() && terminals_[id] != 0;
  }

  // Whether the body is a single terminal.
  [[nodiscard]] bool is_lexical(const Production &production) const {
    return production.body.size() == 1 && is_terminal(production.body.front());
  }

  // Gives the first of so many consecutive fresh nonterminals.
  SymbolId add_nonterminals(SymbolId count);
  SymbolId add_nonterminal() { return add_nonterminals(1); }

  // A fresh nonterminal has no name until it is given one. Those need not differ.
  [[nodiscard]] std::string_view name(SymbolId id) const;
  void set_name(SymbolId fresh, std::string name) { names_[fresh] = std::move(name); }

  // Adds the production, with a copy of its body.
  void add(Production production);

  // Puts `renamed[id]` for each symbol of the productions, and for the start.
  void rename(Symbols renamed);

  // A body lies in the origin or was copied by `add`.
  Vec<Production> productions;
  SymbolId start;

 private:
  const RuleSet *origin_;
  SymbolId symbol_count_;
  Vec<std::uint8_t> terminals_;  // dense, since a large origin's symbols do not fit the cache
  std::unordered_map<SymbolId, std::string> names_;
  std::unique_ptr<std::pmr::monotonic_buffer_resource> bodies_;
};

// A production for each of the rules that rewrites one nonterminal, in order.
Cfg drop_contexts(const RuleSet &grammar, std::span<const Rule> rules, Budget &budget);

}  // namespace intarsia
