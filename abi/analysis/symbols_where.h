// A filter over the symbols of a grammar.
#pragma once

#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

// The symbols that pass a test, in order.
template <class Test>
std::vector<SymbolId> symbols_where(const RuleSet &grammar, Test test) {
  std::vector<SymbolId> found;
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    if (test(id)) {
      found.push_back(id);
    }
  }
  return found;
}

}  // namespace intarsia
