// What the lexer cuts grammar text into.
#pragma once

#include <cstdint>
#include <string_view>

#include "proto/base/diagnostic.h"

namespace intarsia {

struct Token {
  enum class Kind : std::uint8_t {
    kEnd,      // of the statement; its text is the comment there, if any
    kName,     // a nonterminal
    kWord,     // a terminal without quotes
    kQuoted,   // a terminal
    kPattern,  // its text has the slashes
    kAny,      // the dot
    kEpsilon,  // the empty string
    kWeight,   // its text is what the brackets hold
    kCount,    // its text is what the braces hold
    kArrow,
    kAction,    // the `=>` that begins one
    kNegation,  // the `![` that opens a negated context
    kOther,     // one character
  };

  Kind kind = Kind::kEnd;
  std::string_view text;  // valid until the next token
  Place place;
  bool ignore_case = false;

  [[nodiscard]] bool is(char other) const { return kind == Kind::kOther && text.front() == other; }
  [[nodiscard]] bool is_symbol() const { return kind >= Kind::kName && kind <= Kind::kAny; }
};

// What stands where a token is read. Words are in directives and insertion systems. What is skipped
// is spelt as under `%ebnf`, in every dialect.
enum class Position : std::uint8_t { kLeftSide, kRightSide, kContext, kWords, kSkipped };

}  // namespace intarsia
