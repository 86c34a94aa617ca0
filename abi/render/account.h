// A result in words, the same for text and for the caption of a picture. All of it is printable.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "abi/render/excerpt.h"

namespace intarsia::render {

// The most that one picture holds.
inline constexpr int kMaxPictureDerivations = 12;
inline constexpr int kMaxPictureTokens = 64;     // of a gap table
inline constexpr int kMaxPictureVertices = 120;  // of any other chart
inline constexpr std::size_t kCaptionColumns = 200;

inline constexpr int kMaxExpectedShown = 16;

struct Account : Excerpt {
  static Account of(const Subject &subject);

  // As "rejected: the owl the fox".
  [[nodiscard]] std::string headline() const { return verdict + ": " + sentence; }
  // The line that points at the fault from under the headline; empty if there is none.
  [[nodiscard]] std::string carets() const;

  std::string verdict;

  // The id, the count, why it is rejected or undecided, and what is missing.
  std::vector<std::string> remarks;
};

// As "derivation 2, weight 0.25"; empty for a lone derivation without a weight.
std::string derivation_title(const v1::Result &result, int index);

// Says that a picture leaves derivations out; empty if it does not.
std::string derivations_shortening(const v1::Result &result);

// A symbol as the user wrote it: a group or a repetition by its expression.
std::string_view label_of(const RuleSet &grammar, SymbolId symbol);

// As "rule 3: Det -> 'an' [Vowel]".
std::string rule_title(const RuleSet &grammar, const Rule &rule);

// As "table of 21 filled cells".
std::string chart_title(const v1::Result &result);

}  // namespace intarsia::render
