// What a list of productions lets each symbol derive, found in linear time.
#pragma once

#include <span>
#include <vector>

#include "backends/context_free/context_free.h"
#include "proto/model/rule_set.h"

namespace intarsia::context_free {

// The vectors are indexed by symbol, and cover the grammar's and the productions' own.
struct SymbolFacts {
  std::vector<bool> terminal;
  std::vector<bool> productive;  // derives some string of tokens
  std::vector<bool> nullable;    // derives the empty string
  bool cyclic = false;           // some symbol derives itself alone
};

SymbolFacts find_symbol_facts(const RuleSet &grammar, std::span<const Production> productions,
                              SymbolId start);

}  // namespace intarsia::context_free
