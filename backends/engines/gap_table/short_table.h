// The verdict for a sentence of up to 64 tokens, with each row of the table in a single word, or of
// up to 128 in a pair. A lattice may have one reading fewer.
#pragma once

#include <array>
#include <cstddef>

#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/positions.h"
#include "backends/engines/gap_table/simd.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

// A trie node that is still to be left, and the positions where it can go on to a child.
template <class Bits>
struct Branch {
  const Node *node;
  Bits positions;
};

// The filled cells of each position, where a word holds them all.
using ShortRows = std::array<Word, kWordBits>;

class ShortTable {
 public:
  ShortTable(const InsertionTrie &trie, const Positions &positions, Simd simd, Budget &budget)
      : trie_(trie),
        positions_(positions),
        simd_(simd),
        budget_(budget),
        stack_(&budget),
        wide_stack_(&budget) {}

  [[nodiscard]] static bool applies(const Positions &positions) {
    return columns(positions).size() <= 8 * sizeof(WideWord);
  }

  // Unless `rows` is null it gets the table, and must have a bit for the last position.
  bool recognize(ShortRows *rows);

 private:
  // The symbols of the positions that have a bit in the kernel.
  [[nodiscard]] static Symbols columns(const Positions &positions) {
    return positions.symbols().subspan(positions.is_lattice() || positions.last() == 1 ? 1 : 2);
  }

  template <class Path>
  bool recognize_on(ShortRows *rows);

  const InsertionTrie &trie_;
  const Positions &positions_;
  Simd simd_;
  Budget &budget_;
  Vec<Branch<Word>> stack_;
  Vec<Branch<WideWord>> wide_stack_;
};

}  // namespace intarsia::gap_table
