// The terminals that a grammar skips, as a `%skip` line lists them or as a caller names them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "abi/notation/builder/builder.h"
#include "abi/notation/text/lexer.h"

namespace intarsia {

// Reads the rest of a `%skip` line, or throws a Failure.
void read_skipped(Lexer &lexer, GrammarBuilder &builder);

// The terminals for ReadOptions::skip, which have no place. Throws a Failure for a bad one.
std::vector<v1::Symbol> terminals_to_skip(std::span<const std::string> written, Budget &budget);

}  // namespace intarsia
