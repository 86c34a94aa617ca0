// Keeps the loops of a grammar from taking an empty round, which no best parse does.
//
// A stack does not show which of its entries are empty, so the grammar has to. A nullable symbol X
// in a round gets two fresh variants, one for its empty trees and one for the others, and a round
// has a production for each symbol that can be its first with any text:
//
//   H -> H X Y    becomes    H -> H X⁺ Y | H X⁰ Y⁺
//
// The other trees correspond one to one, and a production keeps its rule and its symbols' places.
#pragma once

#include <optional>

#include "backends/engines/context_free/order/written_order.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// Gives nothing if no round can be empty, if an empty one may add weight, or if the result would be
// far larger. The result needs the bodies of `cfg`.
std::optional<Cfg> without_empty_rounds(const Cfg &cfg, const WrittenOrder &order, Budget &budget);

}  // namespace intarsia::context_free
