// Regular expressions, matched without backtracking by PCRE2's DFA matcher.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "abi/pattern/syntax_tree.h"
#include "proto/base/budget.h"

namespace intarsia {

// Immutable, and shared between threads.
class Pattern {
 public:
  // Throws BadPattern.
  Pattern(std::string_view source, bool ignore_case, Budget &budget);

  [[nodiscard]] const regex::SyntaxTree &syntax() const { return syntax_; }
  [[nodiscard]] bool matches_empty() const { return matches_empty_; }

  // Whether it has a lazy quantifier, and so prefers its shorter matches.
  [[nodiscard]] bool is_lazy() const { return syntax_.has_lazy_quantifier; }

  // Whether it matches all of the text, which is valid UTF-8.
  [[nodiscard]] bool matches(std::string_view text, Budget &budget) const;

  // No match that is not empty begins with any other byte.
  [[nodiscard]] const std::bitset<256> &first_bytes() const { return first_bytes_; }

 private:
  friend class PatternMatcher;
  struct Code;

  regex::SyntaxTree syntax_;
  std::shared_ptr<const Code> code_;
  std::bitset<256> first_bytes_;
  bool matches_empty_ = false;
};

// One thread's scratch memory for matching.
class PatternMatcher {
 public:
  explicit PatternMatcher(Budget &budget);
  PatternMatcher(const PatternMatcher &) = delete;
  PatternMatcher &operator=(const PatternMatcher &) = delete;
  ~PatternMatcher();

  // Where each match that begins at `start` ends, in order, until the next call. The text is valid
  // UTF-8, and all of it is in sight of a lookahead or a lookbehind.
  std::span<const std::uint32_t> ends(const Pattern &pattern, std::string_view text,
                                      std::size_t start);

 private:
  friend class Pattern;
  struct State;

  // Gives whether more text could change the matches.
  bool run(const Pattern &pattern, std::string_view text, std::size_t start, bool is_whole);

  std::unique_ptr<State> state_;
};

}  // namespace intarsia
