// The verdict for a sentence of up to 64 tokens, with each row of the table in a single word, or of
// up to 128 in a pair.
#pragma once

#include <cstddef>

#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/position_sets.h"
#include "backends/engines/gap_table/simd.h"
#include "proto/base/budget.h"

namespace intarsia::gap_table {

// A trie node that is still to be left, and the positions where it can go on to a child.
template <class Bits>
struct Branch {
  const Node *node;
  Bits positions;
};

class ShortTable {
 public:
  static constexpr std::size_t kMaxTokens = 8 * sizeof(WideWord);

  ShortTable(const InsertionTrie &trie, Simd simd, Budget &budget)
      : trie_(trie), simd_(simd), budget_(budget), stack_(&budget), wide_stack_(&budget) {}

  bool recognize(Symbols tokens);

 private:
  template <class Matcher>
  bool recognize_with(Symbols tokens);
#ifdef INTARSIA_AVX2
  [[INTARSIA_AVX2]] bool recognize_with_avx2(Symbols tokens);
#endif

  const InsertionTrie &trie_;
  Simd simd_;
  Budget &budget_;
  Vec<Branch<Word>> stack_;
  Vec<Branch<WideWord>> wide_stack_;
};

}  // namespace intarsia::gap_table
