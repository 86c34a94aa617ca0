// Tells whether a parser would find a terminal where it was written. A match alone is not enough:
// the split decides where one may end, and a longer match or a skipped pattern may hide it.
#pragma once

#include <string_view>

#include "abi/scan/cutter.h"
#include "abi/scan/lexicon.h"
#include "abi/scan/match_finder.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

class Proofreader {
 public:
  Proofreader(const RuleSet &grammar, Budget &budget);

  // The text is in NFC. It is borrowed, and given again after each change.
  void assign(std::string_view text);

  // Whether the terminal has a reading of just that part of the text, which begins with a piece.
  bool finds(SymbolId terminal, std::string_view part);

 private:
  const RuleSet &grammar_;
  Lexicon lexicon_;
  Cutter cutter_;
  MatchFinder finder_;
};

// The text without the white space at its ends that the grammar's split drops.
std::string_view without_free_space(std::string_view text, const RuleSet &grammar);

}  // namespace intarsia::generate
