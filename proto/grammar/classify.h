// The classes of the two papers. Each test gives a witness, so that a refusal can name it.
#pragma once

#include <cstddef>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// The weight (l, m, m') of an insertion system.
struct InsertionWeight {
  std::size_t inserted = 0;
  std::size_t left_context = 0;
  std::size_t right_context = 0;
};

InsertionWeight insertion_weight(const RuleSet &grammar);

// An insertion system with one axiom, of two symbols, and every context exactly one symbol.
bool is_simple(const RuleSet &grammar);

// A phrase-structure grammar whose every rule rewrites one nonterminal and has no context.
bool is_context_free(const RuleSet &grammar);

// Whether any rule or axiom has a weight other than 1.
bool has_weights(const RuleSet &grammar);

// The first rule that does not rewrite exactly one nonterminal, or null.
const Rule *find_multiple_rewriting(const RuleSet &grammar);

// The first rule that shortens a form, or null. `S -> ε` does not count if S is the start symbol
// and on no right side, since it can only be a whole derivation.
const Rule *find_shortening(const RuleSet &grammar);

// The first rule that shortens a form even with the symbols that vanish left out (erasures.h), or
// null.
const Rule *find_essential_shortening(const RuleSet &grammar, Budget &budget);

// That rule, if the grammar can be only half decided: a sentence may then be neither derived nor
// proved to have no derivation. Null if each rule rewrites one nonterminal and there is no cycle,
// since a sentence then has finitely many trees.
const Rule *find_undecidable_shortening(const RuleSet &grammar, Budget &budget);

// Rules by which a nonterminal derives itself alone once contexts are dropped, in the order of that
// derivation. Empty if there are none, which makes the grammar acyclic as Aarts defines it. Only
// rules that rewrite one nonterminal are considered.
std::vector<const Rule *> find_cycle(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia
