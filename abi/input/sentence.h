// A sentence as a backend takes it: its tokens as terminals, between the grammar's markers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "abi/input/lexicon.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class Sentence {
 public:
  Sentence(const RuleSet &grammar, const Lexicon &lexicon) : grammar_(grammar), lexicon_(lexicon) {}

  // `text` is valid UTF-8, and stays alive while the sentence is used.
  void assign(std::string_view text, intarsia_split split);

  // Past kMaxSentenceTokens. Nothing else is then known of it.
  [[nodiscard]] bool too_long() const { return too_long_; }

  [[nodiscard]] Symbols tokens() const { return tokens_; }

  // Those that stand in `tokens` as RuleSet::unknown_token(), in order, as they were written.
  [[nodiscard]] const std::vector<std::string_view> &unknown_tokens() const { return unknown_; }

  // Names the first unknown token.
  [[nodiscard]] std::string describe_unknown_token() const;

 private:
  SymbolId find_rare(std::string_view token);

  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  std::vector<SymbolId> tokens_;
  std::vector<std::string_view> unknown_;
  bool too_long_ = false;
};

}  // namespace intarsia
