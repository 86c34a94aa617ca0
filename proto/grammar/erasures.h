// The empty rules that contexts cannot notice.
//
// A symbol is watched if it stands in a context, or among several that one rule rewrites. Any other
// can only be in the way, so a step that rewrites it without a context loses nothing by coming at
// once. A symbol vanishes if such steps alone erase it. A parser may then treat it as optional
// wherever a rule writes it, and needs no form that is longer than the sentence.
#pragma once

#include <cstddef>

#include "proto/base/budget.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Erasures {
 public:
  // The grammar and the budget outlive it.
  Erasures(const RuleSet &grammar, Budget &budget);

  [[nodiscard]] bool is_watched(SymbolId id) const { return watched_[id]; }

  // False for a number that is no symbol of the grammar.
  [[nodiscard]] bool vanishes(SymbolId id) const {
    return id < first_steps_.size() && first_steps_[id] != nullptr;
  }

  // For a symbol that vanishes, a rule that begins it. Following these rules comes to an end.
  [[nodiscard]] const Rule &first_step(SymbolId id) const { return *first_steps_[id]; }

  // By how many symbols the rule can shorten a form from which all that vanishes is left out.
  [[nodiscard]] std::size_t shortfall(const Rule &rule) const;

 private:
  SymbolSet watched_;
  Vec<const Rule *> first_steps_;  // by symbol
};

}  // namespace intarsia
