// From grammar text, as docs/grammar-text.md defines it, to a Grammar message.
#pragma once

#include <string_view>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

// Fills a grammar that holds only its `source`, and gives the warnings about spelling. The contents
// may be in any supported encoding. Throws a Failure with a cause for each faulty statement.
std::vector<Diagnostic> read_text(std::string_view contents, v1::Grammar &grammar);

}  // namespace intarsia
