// The classes of the two papers. Each test gives a witness, so that a refusal can name it.
#pragma once

#include <cstddef>
#include <vector>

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

// The first rule that does not rewrite exactly one nonterminal, or null.
const Rule *find_multiple_rewriting(const RuleSet &grammar);

// The first rule that shortens a form, or null. `S -> ε` does not count if S is the start symbol
// and on no right side, since it can only be a whole derivation.
const Rule *find_shortening(const RuleSet &grammar);

// Rules by which a nonterminal derives itself alone once contexts are dropped, in the order of that
// derivation. Empty if there are none, which makes the grammar acyclic as Aarts defines it. Only
// rules that rewrite one nonterminal are considered.
std::vector<const Rule *> find_cycle(const RuleSet &grammar);

}  // namespace intarsia
