// The sentences found so far, kept as the bytes of a v1.Generated. They count against the budget,
// and once a limit is reached nothing is left to do but copy them out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "abi/tools/generate/examples.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

class SentenceList {
 public:
  explicit SentenceList(Budget &budget)
      : budget_(budget),
        bytes_(&budget),
        fields_(&budget),
        text_(&budget),
        tokens_(&budget),
        texts_(&budget) {}

  // Takes a sentence in hand. Gives a terminal that a parser would not find in its text, if any.
  // `varies` is as for Examples::text_for.
  std::optional<SymbolId> draft(Symbols sentence, const RuleSet &grammar, Examples &examples,
                                bool varies);
  [[nodiscard]] std::string_view drafted_text() const { return text_; }

  // Adds the sentence in hand. It has its text too, unless that is its tokens with a space between
  // each two. Different terminals may spell the same text, so if `only_new`, a repeat is dropped.
  // If it throws, the earlier sentences are whole.
  void add_draft(const RuleSet &grammar, bool only_new);

  [[nodiscard]] std::uint64_t count() const { return count_; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }

 private:
  void spell(Symbols sentence, const RuleSet &grammar, Examples &examples, bool varies);
  std::optional<SymbolId> proofread(Symbols sentence, bool may_break_lines, Proofreader &reader);
  [[nodiscard]] bool is_spaced_as_usual() const;

  Budget &budget_;
  std::pmr::string bytes_;
  std::pmr::string fields_;  // of the sentence in hand
  std::pmr::string text_;
  Vec<Extent> tokens_;
  std::pmr::unordered_set<std::pmr::string> texts_;
  std::uint64_t count_ = 0;
};

}  // namespace intarsia::generate
