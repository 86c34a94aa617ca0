// Which symbols can stand side by side in a form that the grammar derives.
//
// The pairs are a least fixed point. Those in an axiom hold. A rule may apply once every pair in
// its left side holds. Then the pairs in its right side hold, and the first and last symbols there
// inherit the outer neighbours of the first and last symbols of the left side. By induction on a
// derivation, every pair in every form is found, so a rule that needs any other never applies. For
// an insertion system of weight (l, 1, 1) the converse is true too.
#pragma once

#include <cstdint>
#include <optional>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// For each rule, a stretch of its left side that stands in no form: one symbol, or else two. It is
// empty if the rule may apply. No rule may erase a symbol that has a neighbour.
//
// There can be a pair for every two symbols, so this gives up after work linear in the grammar
// and `spare_steps` more.
std::optional<Vec<Symbols>> obstacles_by_neighbours(const RuleSet &grammar, Budget &budget,
                                                    std::int64_t spare_steps);

}  // namespace intarsia
