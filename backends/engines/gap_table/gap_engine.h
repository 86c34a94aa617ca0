// The gap table: a recognizer for insertion systems whose contexts are at most one symbol long,
// after Bel-Enguix, Dömösi and Krassovitskiy, "Parsing by simple insertion systems".
//
// The idea. A rule sees only the two symbols on either side of a gap, so what happens in one gap of
// a form cannot affect another. Cell (i, j) is filled if insertions can turn w[i] w[j] into the
// whole of w[i..j]. Neighbours' cells are filled. Any other is filled by its gap's first insertion:
// a rule (w[i], x1 … xk, w[j]) and positions p1 < … < pk that spell x1 … xk, with the cells (i,
// p1), (p1, p2), …, (pk, j) filled. The sentence has a boundary at each end, which only an empty
// context fits. It is accepted if an axiom can be laid between the two in the same way.
//
// The method. Rows are sets of bits, and are filled from right to left. The rules hang in a trie
// under their left context, and each trie node has the set of positions where its string can end.
// A step unites those positions' rows, and keeps the positions of the child's symbol.
//
// The invariant. Row i is the least set that holds i + 1 and is closed under "an insertion after
// w[i] that begins at p can end before j". That relation depends on the symbol w[i] but not on i.
// So a union of rows of one symbol that holds q + 1 holds all of row q, if q has that symbol too,
// and need not take it in. The fuller the table, the more this saves.
//
// Lattices. The positions are the readings, and a row begins with all that leave the vertex where
// its own ends. A cell then stands for every path between its two readings.
//
// short_table gives the verdict for up to 128 tokens, a row in a word or two, and read_off finds a
// derivation in those rows. weight_table finds the best one. sweep fills a table of any size, which
// gap_forest reads for every other extra but the explainer's.
#pragma once

#include <memory>

#include "backends/engines/gap_table/simd.h"
#include "backends/sdk/engine.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::gap_table {

// For an insertion system. Of a longer context only the symbol nearest to the gap is read, so the
// engine then accepts a wider language, and only its rejections hold for the grammar. The
// grammar and the budget outlive the engine.
std::unique_ptr<Engine> compile(const RuleSet &grammar, Budget &budget, Simd simd = choose_simd());

}  // namespace intarsia::gap_table
