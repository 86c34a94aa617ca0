// Which patterns may stand first in a sentence, and which may follow each terminal.
//
// A pattern such as /[a-z]+/ matches every part of a long word. Tried everywhere it would give
// readings quadratic in the word's length; tried only where it can follow some reading, it gives no
// fewer parses, and no fewer viable prefixes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// A bit for each pattern, in the order in which they were listed.
using PatternSet = std::span<const std::uint64_t>;

class Successors {
 public:
  Successors() = default;

  // Past `most_words`, the patterns share the bits again from the first.
  Successors(const RuleSet &grammar, Symbols patterns, Budget &budget,
             std::size_t most_words = SIZE_MAX);

  // The size of each PatternSet.
  [[nodiscard]] std::size_t words() const { return all_.size(); }

  [[nodiscard]] PatternSet all() const { return all_; }
  [[nodiscard]] PatternSet at_start() const { return follow_.empty() ? all_ : at_start_; }
  [[nodiscard]] PatternSet after(SymbolId terminal) const {
    return follow_.empty() ? all() : PatternSet(follow_).subspan(terminal * words(), words());
  }

 private:
  std::vector<std::uint64_t> all_;
  std::vector<std::uint64_t> at_start_;
  std::vector<std::uint64_t> follow_;  // for each symbol; empty if anything may stand anywhere
};

}  // namespace intarsia
