// Gives the operators of a grammar such as E -> E '+' E | E '*' E | '-' E | n the precedence that
// the written order implies, so that an LR parser has one stack where it had one for each grouping.
//
// Say that P ends with its head and Q begins with it. Then P(…, Q(x, …)) and Q(P(…, x), …) have the
// same text and weight, and the one with the earlier rule on top wins. If P is Q, the root of the
// leftmost operand decides: the chain leans left if that is a later rule, and right if an earlier.
// No best parse has a loser in it. So each operand gets a fresh variant of the head, which lacks
// the rules that would lose there.
//
// An operator may also be a rule of its own name, as in E -> Sum and Sum -> E '+' E. The language
// stays the same, and a production keeps its rule and its symbols' places.
#pragma once

#include <optional>

#include "backends/engines/context_free/order/written_order.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// Gives nothing if there are no such operators. It leaves alone a head that would get very many
// productions. The result needs the bodies of `cfg`.
std::optional<Cfg> with_precedence(const Cfg &cfg, const WrittenOrder &order, Budget &budget);

}  // namespace intarsia::context_free
