// Finds an expected pattern that begins at a rejection's fault, and fails further on.
//
// No engine sees such a match. Yet it is wrong to tell who wrote `#12g` for a colour, or left a
// string open, that `#` or `"` cannot stand there.
#pragma once

#include <optional>
#include <string_view>

#include "abi/render/replayed_result.h"

namespace intarsia::render {

struct FalseStart {
  std::string_view pattern;  // as it is written
  std::string_view text;     // from the fault, up to and with the character that does not fit
  bool is_cut_short;         // whether white space or the text's end came in that one's place
};

// The one that gets furthest, if any takes all of the piece at fault. The work has a fixed bound.
std::optional<FalseStart> find_false_start(const Subject &subject);

}  // namespace intarsia::render
