// How the two sides of a rule line up.
//
// Between its contexts a rule is cut into segments, one for each symbol that it rewrites. Each
// symbol takes one symbol of the replacement, in order, and the last takes the rest. So every
// symbol of a form stands for a definite stretch of the sentence, whatever the rules.
#pragma once

#include <algorithm>
#include <cstddef>

#include "backends/engines/collapsing_chart/numbers.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// `head` is rewritten to `body`. An insertion has no head.
struct Segment {
  SymbolId head = kNone;
  Symbols body;

  [[nodiscard]] bool changes_nothing() const { return body.size() == 1 && body.front() == head; }
};

inline std::size_t segment_count(const Rule &rule) {
  return std::max<std::size_t>(rule.replaced().size(), 1);
}

inline Segment segment(const Rule &rule, std::size_t index) {
  const Symbols rest = rule.replacement().subspan(index);
  return {.head = rule.replaced().empty() ? kNone : rule.replaced()[index],
          .body = index + 1 == segment_count(rule) ? rest : rest.first(1)};
}

// The same rule, with all that its sides begin and end with in common counted as context, as far as
// it still rewrites a symbol. The rule must not shorten if it rewrites several.
inline Rule with_widest_contexts(Rule rule) {
  while (rule.replaced().size() > 1 && rule.replaced().front() == rule.replacement().front()) {
    ++rule.left_size;
  }
  while (rule.replaced().size() > 1 && rule.replaced().back() == rule.replacement().back()) {
    ++rule.right_size;
  }
  return rule;
}

}  // namespace intarsia::chart
