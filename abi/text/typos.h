// How far one name is from another, as a typing mistake.
#pragma once

#include <optional>
#include <string_view>

namespace intarsia {

// The fewest characters to add, drop, change or swap to turn `typed` into `meant`, if that is few
// enough for a slip: none in a name of up to two characters, one up to five, and two beyond. The
// case of ASCII letters does not count. Both names are valid UTF-8.
std::optional<int> slips_between(std::string_view typed, std::string_view meant);

// Whether the two differ at most in the case of ASCII letters.
bool same_but_for_case(std::string_view a, std::string_view b);

}  // namespace intarsia
