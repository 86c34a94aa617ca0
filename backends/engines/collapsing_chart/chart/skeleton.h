// The context-free grammar that is left of a phrase-structure grammar when contexts are ignored.
//
// Each segment of a rule (segments.h) becomes a production of its own, so `C B -> B C` gives
// `C -> B` and `B -> C`. Every derivation is then also a parse tree of the skeleton, with the same
// symbols over the same stretches. That makes the skeleton's forest a sound filter for the chart.
//
// A terminal that some rule rewrites, as `'c' B -> B 'c'` does, has a nonterminal for a stand-in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "backends/engines/context_free/context_free.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/erasures.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

class Skeleton {
 public:
  // Of the rules, which are distinct, over the symbols of `cfg`, which has no productions yet. What
  // the rules point to and the budget must outlive the skeleton.
  Skeleton(Cfg cfg, std::span<const Rule> rules, const Erasures &erasures, Budget &budget);

  [[nodiscard]] const context_free::Grammar &compiled() const { return *compiled_; }
  [[nodiscard]] SymbolId start() const { return start_; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(waived_.size()); }

  // Whether it is a nonterminal that the grammar lacks, and that no form holds (gap_grammar.h).
  [[nodiscard]] bool is_gap(SymbolId symbol) const {
    return symbol >= first_gap_ && symbol < first_stand_in_;
  }

  [[nodiscard]] bool has_gaps() const { return is_gap(start_); }

  // The symbol that a stand-in is for. Any other stays as it is.
  [[nodiscard]] SymbolId original(SymbolId symbol) const {
    return symbol < first_stand_in_ ? symbol : stood_for_[symbol - first_stand_in_];
  }

  // The rules whose first segment is the production.
  [[nodiscard]] std::span<const Rule> rules_of(std::uint32_t production) const {
    return {rules_.data() + starts_[production], rules_.data() + starts_[production + 1]};
  }

  // The production as a rule without contexts, under the number of a rule that it comes from. Null
  // if it is a rule of the grammar as it stands, or only lets a stand-in be its terminal.
  [[nodiscard]] const Rule *waived(std::uint32_t production) const {
    return waived_[production].before.empty() ? nullptr : &waived_[production];
  }

 private:
  struct Piece;

  static Vec<Piece> sorted_pieces(std::span<const Rule> rules, const Erasures &erasures,
                                  Budget &budget);
  void add_production(std::span<const Piece> alike, Cfg &cfg);
  void add_stand_ins(Cfg &cfg, Budget &budget);

  SymbolId start_;
  SymbolId first_gap_;
  SymbolId first_stand_in_;
  Vec<SymbolId> stood_for_;
  Vec<Rule> rules_;  // in order of production
  Vec<std::size_t> starts_;
  Vec<Rule> waived_;
  std::unique_ptr<context_free::Grammar> compiled_;
};

}  // namespace intarsia::chart
