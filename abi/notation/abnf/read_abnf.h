// ABNF, as RFC 5234 and RFC 7405 define it, and as it stands in the text of an RFC.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "abi/notation/builder/builder.h"

namespace intarsia {

// The text is valid UTF-8, and each of its lines ends in LF. Names ignore case, so `start`, if
// there is one, is spelled anew as its rule has it. Throws a Failure with a cause for each faulty
// rule.
void read_abnf(std::string_view text, GrammarBuilder &builder, std::optional<std::string> &start,
               Budget &budget);

}  // namespace intarsia
