// Reads a number as people write it: -1,234.5e3, ٤٢, 1 200,5, 2½.
#pragma once

#include <string_view>

#include "abi/value/value.h"

namespace intarsia::value {

// Null unless all of the valid UTF-8 is one number, white space at its ends aside. A group mark
// must have three digits after it, or two as in India if more follow. So 1,5 is no number where the
// decimal mark is a point, rather than 15.
Value spelt_number(std::string_view text, char32_t decimal_mark, ValueStore &store);

}  // namespace intarsia::value
