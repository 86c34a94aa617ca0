// The Usefulness of a grammar some of whose contexts look at the text.
//
// Such a context may hold anywhere, and uses its symbols without bringing them into a sentence. So
// the analysis runs on a copy in which it is a rule that never ends, as N has none:
//
//   A -> ![X] b    becomes    A -> b    and    A -> N X N
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"
#include "proto/grammar/usefulness.h"

namespace intarsia {

class LiveParts {
 public:
  // `spare_steps` is as for Usefulness.
  LiveParts(const RuleSet &grammar, Budget &budget, std::optional<std::int64_t> spare_steps = {});

  // It answers for the grammar's own symbols and rules.
  [[nodiscard]] const Usefulness &usefulness() const { return usefulness_; }

  // A grammar for running text is taken to be searched. In any other, a context at the edge is more
  // likely a slip, and counts as in parsing. This tells whether the rule has such a one.
  [[nodiscard]] bool may_serve_search(const Rule &rule) const { return is_at_edge_[rule.number]; }

 private:
  const RuleSet &to_analyse(const RuleSet &grammar, Budget &budget);

  std::vector<bool> is_at_edge_;  // by rule
  Charge charge_;
  std::optional<RuleSet> copy_;
  Usefulness usefulness_;
};

}  // namespace intarsia
