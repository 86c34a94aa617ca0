// Patterns that are no more than a row of sets of characters.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "abi/pattern/code_set.h"

namespace intarsia {

// The set for each character of a match, if the source is a row of characters and of classes that
// list theirs, such as `0[xX][^\x{0}-/]`.
std::optional<std::vector<CodeSet>> as_row_of_sets(std::string_view source);

}  // namespace intarsia
