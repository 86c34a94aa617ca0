// What Earley's recognizer reads of a compiled grammar.
#pragma once

#include <optional>

#include "backends/engines/context_free/earley/lookahead.h"
#include "backends/engines/context_free/earley/right_recursion.h"
#include "backends/engines/context_free/earley/token_ranges.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

struct Tables {
  // The budget outlives them.
  Tables(const Cfg &cfg, Budget &budget)
      : trie(cfg, budget),
        recursion(trie, budget),
        lookahead(trie, recursion, cfg.origin().token_id_count(), budget) {
    if (lookahead.shares_classes() && trie.has_nullables()) {
      ranges.emplace(trie, recursion, cfg.origin().token_id_count(), budget);
    }
  }

  Trie trie;
  RightRecursion recursion;
  Lookahead lookahead;
  std::optional<TokenRanges> ranges;
};

}  // namespace intarsia::context_free
