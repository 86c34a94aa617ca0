// Counts the distinct symbols of a very large text before it is read, at a small part of the cost,
// so that a text over the limit is refused before the work, as docs/limits.md promises.
#pragma once

#include <cstddef>
#include <optional>

#include "abi/notation/text/lexer.h"
#include "proto/base/input_limits.h"

namespace intarsia {

// Few symbols are shorter than three bytes, so a smaller text is within the limit.
inline constexpr std::size_t kBytesThatNeedCensus = 4 * kMaxSymbols;

// Where the text goes over the limit on symbols, if it does before its first mistake. It keeps a
// hash of each symbol, so it never counts too many.
std::optional<Place> find_symbol_over_limit(Lexer lexer, Budget &budget);

}  // namespace intarsia
