// What the library must know of a regular expression's source beyond what PCRE2 tells.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/pattern/code_set.h"

namespace intarsia {

struct DfaSource {
  std::string text;
  bool looks_around = false;  // whether a match depends on the text beside it
};

// The same pattern for the DFA matcher, from a source that PCRE2 has compiled. Anchors at its ends
// go, since a terminal is matched whole anyway. Callout 2 comes before each part that the matcher
// runs by itself. Throws BadPattern for what only backtracking can do.
DfaSource prepare_for_dfa(std::string_view source);

// The set for each character of a match, if the source is a row of characters and of classes that
// list theirs, such as `0[xX][^\x{0}-/]`.
std::optional<std::vector<CodeSet>> as_row_of_sets(std::string_view source);

}  // namespace intarsia
