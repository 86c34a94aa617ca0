// Guesses what was meant by a name that has no rule.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "proto/grammar/rule_set.h"

namespace intarsia {

class NameAdviser {
 public:
  // For each symbol, whether some rule replaces it, and whether one brings it in.
  NameAdviser(const RuleSet &grammar, const std::vector<bool> &rewritten,
              const std::vector<bool> &used);

  // Says how to mend a name without a rule, as the second half of a message.
  std::string advise(SymbolId id);

  // Does the same for a terminal without quotes, if it looks like a slip.
  std::optional<std::string> doubt_word(SymbolId id);

 private:
  std::optional<SymbolId> closest(SymbolId typed);
  [[nodiscard]] std::optional<std::string> spaced_out(const std::string &name) const;
  bool joins_a_name(std::string_view word);

  const RuleSet &grammar_;
  std::unordered_set<std::string_view> names_with_rules_;  // empty until first needed
  const std::vector<bool> &rewritten_;
  const std::vector<bool> &used_;
  bool has_terminals_ = false;
  std::string one_letter_names_;         // those with a rule
  std::int64_t bytes_left_ = 8'000'000;  // to compare in all: guessing must not slow a load down
};

}  // namespace intarsia
