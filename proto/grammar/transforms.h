// Passes that turn one context-free grammar into another.
#pragma once

#include <cstdint>

#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia {

enum class End : std::uint8_t { kFront, kBack };

// Drops the productions that have no share in any sentence.
void drop_useless(Cfg &grammar, Budget &budget);

// Keeps the strings that have the marker at that end, and takes it off. A marker may be derived
// like any other terminal, so it is not enough to cross it out of the start symbol's rules.
//
// Each symbol gets a twin, which derives its strings that have the marker there, without it. Gives
// what to add to a symbol for its twin. A twin stands only at that end of a twin's body.
SymbolId strip_marker(Cfg &grammar, SymbolId marker, End end, Budget &budget);

}  // namespace intarsia
