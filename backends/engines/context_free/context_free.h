// The context-free engine: a whole Engine for a context-free grammar, and a filter for wider ones.
//
// It takes any productions: empty bodies, unit cycles, left and right recursion, useless symbols.
// earley/recognizer.h explains how it works.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "backends/engines/context_free/earley/parts.h"
#include "backends/engines/context_free/order/written_order.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// It takes lattices. Its verdict and its extras treat a conditional production like any other. The
// best derivations begin with the first in the written order, and need each production to be a
// rule.
class Parser : public Workspace {
 public:
  // For an accepted sentence. Valid until the next one is recognized.
  virtual const Parts &parts() = 0;

  // For an accepted sentence: one of the heaviest derivations, which takes less memory than the
  // first.
  virtual void heaviest_derivation(Answer &answer) = 0;

  // About how many links `parts` would have to make and follow.
  [[nodiscard]] virtual std::size_t link_count() const = 0;

  // For a rejected sentence: what `explain` would answer.
  virtual Rejection rejection() = 0;
};

class Grammar : public Engine {
 public:
  [[nodiscard]] virtual std::unique_ptr<Parser> new_parser(Budget &budget) const = 0;
  [[nodiscard]] virtual const WrittenOrder &order() const = 0;

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const final {
    return new_parser(budget);
  }
};

// The result needs the origin of `cfg`, but not `cfg` itself. All work and memory count against
// the budget, which outlives the result. A chart leaves fresh symbols out.
//
// Of productions with one head and one body only one counts: an unconditional one if there is any,
// then the heaviest, then the first.
std::unique_ptr<Grammar> compile(const Cfg &cfg, Budget &budget);

// Compiles a phrase-structure grammar with its contexts dropped.
std::unique_ptr<Grammar> compile(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::context_free
