// A regular expression that has been read. It means what it does to Python's `regex` module.
//
// Its source becomes a syntax tree, once. The trees of a grammar's patterns make one Nfa, which a
// Matcher runs. A tree also gives an automaton over sets of characters, and samples.
#pragma once

#include <string_view>

#include "abi/pattern/syntax_tree.h"
#include "proto/base/budget.h"

namespace intarsia {

// Immutable, and shared between threads.
class Pattern {
 public:
  // Throws BadPattern.
  Pattern(std::string_view source, regex::PatternOptions options, Budget &budget)
      : syntax_(regex::parse_pattern(source, options, budget)) {}

  [[nodiscard]] const regex::SyntaxTree &syntax() const { return syntax_; }
  [[nodiscard]] bool matches_empty() const { return syntax_.matches_empty; }

  // Whether it has a lazy quantifier, and so prefers its shorter matches.
  [[nodiscard]] bool is_lazy() const { return syntax_.has_lazy_quantifier; }

 private:
  regex::SyntaxTree syntax_;
};

}  // namespace intarsia
