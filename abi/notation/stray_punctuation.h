// Without quotes any punctuation is a terminal, also that which was meant as notation.
#pragma once

#include <vector>

#include "abi/notation/unquoted.h"

namespace intarsia {

// Warns of the first of each kind.
std::vector<Diagnostic> doubt_punctuation(Survey lines, bool is_letters);

}  // namespace intarsia
