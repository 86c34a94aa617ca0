// From grammar text, as docs/grammar-text.md defines it, to a Grammar message.
#pragma once

#include <string>
#include <string_view>

#include "abi/notation/draft.h"

namespace intarsia {

// The contents may be in any supported encoding. Throws a Failure with a cause for each faulty
// statement.
TextGrammar read_text(std::string_view contents, const std::string &file);

}  // namespace intarsia
