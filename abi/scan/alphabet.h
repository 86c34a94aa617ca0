// Raw text as plain tokens, for a context-free grammar whose terminals are rows of character sets.
//
// Characters that no terminal tells apart form a class. The grammar over the classes has each of
// the original rules under its number, and after them rules that spell each terminal out. Every
// text then has one token for each character, where it would have had a lattice, and its
// derivations are the original ones with the spelling steps in between.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/pattern/pattern_syntax.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Alphabet {
 public:
  // What stands for a character that no terminal has.
  static constexpr SymbolId kNoClass = UINT32_MAX;

  // If the grammar is of that kind, gives its alphabet and turns `message`, from which it was made,
  // into the grammar over the classes.
  static std::optional<Alphabet> of(const RuleSet &grammar, v1::Grammar &message, Budget &budget);

  // Gives a class for each character of valid UTF-8. False if one has none.
  bool classify(std::string_view text, std::vector<SymbolId> &classes) const;

  // For each original terminal, the characters that it takes.
  [[nodiscard]] std::span<const std::uint32_t> widths() const { return widths_; }

 private:
  [[nodiscard]] SymbolId class_of(char32_t character) const;

  std::vector<char32_t> firsts_;   // of the runs of characters that share a class, from 0
  std::vector<SymbolId> classes_;  // for each run
  std::array<SymbolId, 128> ascii_{};
  std::vector<std::uint32_t> widths_;
};

}  // namespace intarsia
