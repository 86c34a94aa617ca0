// Which of a grammar's contexts look at the text, and not at the symbols beside a rule's own. Both
// the parser and the warnings about dead rules go by this.
#pragma once

#include <cstdint>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

struct TextContext {
  enum class Kind : std::uint8_t {
    kNegated,
    kOfText,  // Under Split::kTokens, it has a terminal that stands in no form.
    kAtEdge,  // Its rule may stand at that edge of a match. It looks at the text only in a search.
  };

  std::uint32_t rule;
  Symbols row;  // in the grammar
  bool is_left;
  Kind kind;
};

std::vector<TextContext> find_text_contexts(const RuleSet &grammar, Budget &budget);

// The symbols that may stand at that edge of a sentence.
std::vector<bool> symbols_at_edge(const RuleSet &grammar, bool is_left, Budget &budget);

}  // namespace intarsia
