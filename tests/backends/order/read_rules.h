// Grammar text as an engine gets it from the host.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "abi/notation/grammar_file.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::order {

// A lazy pattern must end in its lazy quantifier.
inline RuleSet read_rules(const std::string &text, Budget &budget) {
  v1::Grammar grammar;
  grammar.ParseFromString(read_grammar_file({"test"}, text, {.warn = false}, budget).bytes);
  for (v1::Symbol &symbol : *grammar.mutable_symbols()) {
    symbol.set_lazy(symbol.pattern().ends_with('?'));
  }
  return {grammar, budget};
}

// The terminal that is spelled so, with or without quotes, or else the unknown token.
inline SymbolId terminal_spelled(const RuleSet &rules, std::string_view spelling) {
  const std::string_view name =
      spelling.starts_with('\'') ? spelling.substr(1, spelling.size() - 2) : spelling;
  const auto found = std::ranges::find_if(rules.symbols(), [&](const Symbol &symbol) {
    return symbol.terminal && symbol.name == name;
  });
  return static_cast<SymbolId>(found - rules.symbols().begin());
}

}  // namespace intarsia::order
