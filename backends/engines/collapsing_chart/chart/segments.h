// How the two sides of a rule line up.
//
// Between its contexts a rule is cut into segments, one for each symbol that it rewrites. Each
// symbol takes the replacement up to the next symbol that does not vanish, and the last takes the
// rest. So every symbol of a form stands for a definite stretch of the sentence, whatever the
// rules.
#pragma once

#include <algorithm>
#include <cstddef>

#include "backends/engines/collapsing_chart/chart/numbers.h"
#include "proto/base/budget.h"
#include "proto/grammar/erasures.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// `head` is rewritten to `body`. An insertion has no head.
struct Segment {
  SymbolId head = kNone;
  Symbols body;

  [[nodiscard]] bool changes_nothing() const { return body.size() == 1 && body.front() == head; }
};

// Puts the rule's segments, of which there is at least one, in place of those given.
inline void cut_into_segments(const Rule &rule, const Erasures &erasures, Vec<Segment> &segments) {
  segments.clear();
  const Symbols heads = rule.replaced();
  Symbols rest = rule.replacement();
  for (std::size_t i = 0; i + 1 < heads.size(); ++i) {
    const auto lasting =
        std::ranges::find_if_not(rest, [&](SymbolId id) { return erasures.vanishes(id); });
    const std::size_t size = std::min<std::size_t>(lasting - rest.begin() + 1, rest.size());
    segments.push_back({heads[i], rest.first(size)});
    rest = rest.subspan(size);
  }
  segments.push_back({heads.empty() ? kNone : heads.back(), rest});
}

// The same rule, with all that its sides begin and end with in common counted as context, as far as
// it still rewrites a symbol.
inline Rule with_widest_contexts(Rule rule) {
  const auto may_narrow = [&] { return rule.replaced().size() > 1 && !rule.replacement().empty(); };
  while (may_narrow() && rule.replaced().front() == rule.replacement().front()) {
    ++rule.left_size;
  }
  while (may_narrow() && rule.replaced().back() == rule.replacement().back()) {
    ++rule.right_size;
  }
  return rule;
}

}  // namespace intarsia::chart
