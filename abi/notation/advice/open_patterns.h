// Patterns that leave nothing for what follows them, under the split `tokens`.
//
// There a pattern has only its longest match. One that ends by repeating a class with the space in
// it, as /.+/ does, is open: it runs over every later terminal that is made of such characters.
// Only a line end can stop it, and often that is meant. So where line ends are free, a pattern is
// doubted only if it does not name them, and stands for all of a symbol that has another beside it.
#pragma once

#include <bitset>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "abi/notation/advice/warning_list.h"
#include "abi/pattern/syntax_tree.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class OpenPatterns {
 public:
  OpenPatterns(const RuleSet &grammar, Budget &budget)
      : grammar_(grammar), budget_(budget), characters_(&budget) {}

  // Comes for each pattern that the grammar uses, before `warn`.
  void note(SymbolId pattern, const regex::SyntaxTree &tree);

  void warn(WarningList &warnings) const;

 private:
  // A bit for each character of ASCII, and bit 0 for all the others.
  using Characters = std::bitset<128>;

  // A bit for each open pattern.
  using Bits = std::uint64_t;

  struct Open {
    SymbolId id;
    Characters repeated;
    bool may_stop_at_line_end;  // after which another terminal can follow
  };

  [[nodiscard]] Characters characters_of(const regex::CharacterClass &characters) const;
  [[nodiscard]] Bits escaped_by(SymbolId terminal) const;

  const RuleSet &grammar_;
  Budget &budget_;
  std::vector<Open> open_;  // the first 64, which are more than any list of warnings needs
  std::pmr::unordered_map<SymbolId, Characters> characters_;  // that each pattern can take
};

}  // namespace intarsia
