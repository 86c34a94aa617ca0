// From operators to plain rules, with no ambiguity that the writer did not put there.
//
// `make_choice` and `make_repetition` keep an invariant: the operand of a repetition is never
// nullable. So no round is empty, and a string has one parse for each way to cut it into rounds.
// `helper_rules` then gives each compound term the rules of a nonterminal of its own:
//
//   (x | y)   H -> x | y             x{1,n}   H -> x | x x{1,n-1}
//   x?        H -> x | ε             x{m,n}   H -> x … x x{1,n-m+1}     with m - 1 copies of x
//   x*        H -> ε | H x           x{0,n}   H -> x{1,n} | ε
//   x+        H -> x | H x
//
// Left recursion costs an Earley or LR parser the least. A count needs rules linear in it.
//
// The rules keep the order of the alternatives, an empty one's included, since it decides among
// parses of equal weight. Where operators merge, the order is that of the merged form:
// `(y | x+)*` and `(y? x?)*` have that of `(y | x)*`, and `(ε | x*)` has that of `x*`.
#pragma once

#include <functional>
#include <string_view>

#include "proto/grammar/expressions.h"

namespace intarsia {

Term make_choice(Expressions &expressions, Terms alternatives, Budget &budget);

// `bounds.min` is at most `bounds.max`.
Term make_repetition(Expressions &expressions, Term operand, Bounds bounds, Budget &budget);

// Gives each right side of a compound term, as a sequence that may be annotated. Each part stands
// for one symbol: a helper, if it is compound. It may be the term itself.
void helper_rules(Expressions &expressions, Term compound, Budget &budget,
                  const std::function<void(const Expression &)> &add);

// The group `(x | x x)` has the rules of `x{1,2}`, which prefers two rounds to one. Only the way in
// which a helper was written tells the two apart.
inline bool is_written_as_group(std::string_view written) {
  return written.starts_with('(') && written.ends_with(')');
}

}  // namespace intarsia
