// From a token to its terminal.
#pragma once

#include <algorithm>
#include <string_view>

#include "proto/base/name_table.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Lexicon {
 public:
  // The grammar outlives the lexicon.
  explicit Lexicon(const RuleSet &grammar) : unknown_(grammar.unknown_token()) {
    for (SymbolId id = 0; id < unknown_; ++id) {
      if (grammar.is_terminal(id)) {
        terminals_.add(grammar.name(id), id);
      }
    }
  }

  // The terminal with exactly these bytes, or RuleSet::unknown_token().
  [[nodiscard]] SymbolId find(std::string_view token) const {
    return std::min(terminals_.find(token), unknown_);
  }

 private:
  SymbolId unknown_;
  NameTable terminals_;
};

}  // namespace intarsia
