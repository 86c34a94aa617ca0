// Turns right recursion into left recursion, after Mohri and Nederhof.
//
// An LR parser keeps every element of a right-recursive list on its stack. If the next token does
// not tell whether the list has ended, one fork reduces them all while another keeps them, after
// each element. With the list as a loop, both stay shallow.
//
// Take a set of nonterminals that lead to each other through the last symbols of their bodies. For
// a member A by which it is entered, a fresh loop L(B) derives what lies between A's beginning and
// that of a B with which it ends:
//
//   L(A) -> empty       L(C) -> L(B) x  for a rule B -> x C       A -> L(B) y  for any other B -> y
//
// Trees correspond one to one. A production keeps its rule, whose step comes after its loop's.
//
// A long count such as x{1,998} is a list of this kind too, with a nonterminal for each length.
// Those are taken as one set.
#pragma once

#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// Gives whether anything changed. It leaves alone a set that would make many productions, or that
// is left-recursive too.
bool make_tail_loops(Cfg &cfg, Budget &budget);

}  // namespace intarsia::context_free
