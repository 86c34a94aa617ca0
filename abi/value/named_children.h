// Which named nodes may lie directly under a rule's node. Hidden nonterminals leave no node, so
// those under them count too.
#pragma once

#include <cstdint>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::value {

// Each count is the most that one node can have: 0, 1, or 2 for any more.
struct NamedChildren {
  struct Child {
    SymbolId name;
    std::uint8_t most;
  };

  std::vector<Child> names;  // as they first appear
  std::uint8_t most = 0;     // of all together
};

class ChildFinder {
 public:
  // Both outlive it.
  ChildFinder(const RuleSet &grammar, Budget &budget);

  NamedChildren under(const Rule &rule);

 private:
  const RuleSet &grammar_;
  Budget &budget_;
  Charge charge_;
  Vec<NamedChildren> of_hidden_;  // by symbol
  Vec<std::uint32_t> in_rule_;    // room for `under`
};

}  // namespace intarsia::value
