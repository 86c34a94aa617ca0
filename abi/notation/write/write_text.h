// From a grammar to grammar text.
#pragma once

#include <optional>
#include <string>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

struct SpelledGrammar {
  std::pmr::string text;
  std::optional<Failure> doubt;  // about a name that only a guess can read, should the guess fail
};

// The grammar is valid, with its patterns. Rules keep their order, and so their numbers.
// Throws a Failure for a name that text cannot hold.
SpelledGrammar spell_grammar(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
