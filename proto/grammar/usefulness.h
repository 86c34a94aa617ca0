// The parts of a grammar that can have no share in any sentence. For a context-free grammar the
// answers are exact. For others that is undecidable: every "no" is proved, and a "yes" is a maybe.
#pragma once

#include <cstdint>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Usefulness {
 public:
  // `spare_steps` bounds the search for symbols that never stand side by side.
  Usefulness(const RuleSet &grammar, Budget &budget, std::int64_t spare_steps = 4'000'000);

  // Whether the symbol stands in some form that the grammar derives.
  [[nodiscard]] bool reachable(SymbolId id) const { return reachable_[id]; }

  // Whether such a form, with the symbol in it, can go on to a string of terminals.
  [[nodiscard]] bool productive(SymbolId id) const { return productive_[id]; }

  // One or two symbols of the rule's left side that stand in no form. Empty if it may apply.
  [[nodiscard]] Symbols obstacle(const Rule &rule) const { return obstacles_[rule.number]; }

  // The distinct rules that may be a step on the way to a string of terminals.
  [[nodiscard]] std::vector<Rule> useful_rules(Budget &budget) const;

 private:
  const RuleSet &grammar_;
  Vec<Symbols> obstacles_;
  Vec<bool> reachable_;
  Vec<bool> productive_;
};

}  // namespace intarsia
