// A result in words, the same for text and for the caption of a picture. All of it is printable.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "proto/grammar/rule_set.h"

namespace intarsia::v1 {
class Result;
}

namespace intarsia::render {

// The most that one picture holds.
inline constexpr int kMaxPictureDerivations = 12;
inline constexpr int kMaxPictureTokens = 64;     // of a gap table
inline constexpr int kMaxPictureVertices = 120;  // of any other chart
inline constexpr std::size_t kCaptionColumns = 200;

struct Account {
  static Account of(const RuleSet &grammar, const v1::Result &result);

  // As "rejected: the owl the fox".
  [[nodiscard]] std::string headline() const { return verdict + ": " + sentence; }
  // The line that points at the fault from under the headline; empty if there is none.
  [[nodiscard]] std::string carets() const;

  std::string verdict;
  std::string sentence;    // cut around the fault, if it is long
  std::string shortening;  // says what was cut; empty if nothing was

  // The columns of the sentence that are at fault. The width is 0 if none is.
  int fault_column = 0;
  int fault_width = 0;

  // The id, the count, why it is rejected or undecided, and what is missing.
  std::vector<std::string> remarks;
};

// As "derivation 2, weight 0.25"; empty for a lone derivation without a weight.
std::string derivation_title(const v1::Result &result, int index);

// Says that a picture leaves derivations out; empty if it does not.
std::string derivations_shortening(const v1::Result &result);

// As "rule 3: Det -> 'an' [Vowel]".
std::string rule_title(const RuleSet &grammar, const Rule &rule);

// As "table of 21 filled cells".
std::string chart_title(const v1::Result &result);

}  // namespace intarsia::render
