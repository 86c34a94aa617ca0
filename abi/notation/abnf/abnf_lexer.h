// Cuts ABNF into tokens, past its comments and the page breaks of an RFC's text.
#pragma once

#include <cstdint>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

struct AbnfToken {
  enum class Kind : std::uint8_t {
    kEnd,     // of the text
    kName,    // of a rule
    kEquals,  // `=` or `=/`
    kRepeat,  // as `2`, `*` or `1*4`
    kString,  // with its quotes, and `%s` or `%i`
    kNumber,  // as `%x41`, `%d13.10` or `%x30-39`, but perhaps malformed
    kProse,   // with its angle brackets
    kOther,   // one character
  };

  Kind kind = Kind::kEnd;
  std::string_view text;
  Place place;
  bool after_gap = false;
  bool begins_line = false;

  [[nodiscard]] bool is(char other) const { return kind == Kind::kOther && text.front() == other; }
};

// The text is valid UTF-8, and each of its lines ends in LF. The last token is the end.
Vec<AbnfToken> cut_abnf(std::string_view text, Budget &budget);

}  // namespace intarsia
