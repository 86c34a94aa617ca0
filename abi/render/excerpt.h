// The part of a sentence that is shown beside its verdict.
#pragma once

#include <string>

#include "abi/render/replayed_result.h"

namespace intarsia::render {

// All of it is printable.
struct Excerpt {
  // The user's own text, if the result has it, and otherwise the tokens.
  static Excerpt of(const Subject &subject);

  std::string sentence;    // cut around the fault, if it is long
  std::string shortening;  // says what was cut; empty if nothing was

  // The columns of the sentence that are at fault. The width is 0 if none is.
  int fault_column = 0;
  int fault_width = 0;
};

}  // namespace intarsia::render
