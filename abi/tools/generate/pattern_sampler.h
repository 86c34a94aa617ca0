// Texts that a pattern is likely to match. The sampler knows only the outline of the syntax:
// groups, bars and quantifiers. It asks PCRE2 which characters each class takes, and passes over
// assertions, so whoever uses a sample must check it against the whole pattern.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "abi/tools/generate/random_source.h"
#include "proto/grammar/expressions.h"

namespace intarsia::generate {

class PatternSampler {
 public:
  explicit PatternSampler(Budget &budget) : budget_(budget), expressions_(budget) {}

  // The source compiles. Its symbols are classes of characters.
  Term outline(std::string_view source);

  // With no source of chance, it takes the first alternative, character and count.
  std::string sample(Term outline, RandomSource *random);

 private:
  Term class_of(std::string_view source);
  [[nodiscard]] std::u32string members_of(std::string_view source) const;

  Budget &budget_;
  Expressions expressions_;
  std::unordered_map<std::string, Term> classes_;  // by source
  std::vector<std::u32string> members_;            // some of each class, the plainest first
};

}  // namespace intarsia::generate
