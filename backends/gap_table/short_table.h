// The verdict for a sentence of up to 64 tokens, with each row of the table in a single word.
#pragma once

#include "backends/gap_table/rule_trie.h"
#include "backends/gap_table/simd.h"
#include "backends/gap_table/words.h"
#include "proto/model/budget.h"

namespace intarsia::gap_table {

// A trie node that is still to be left, and the positions where it can go on to a child.
struct Branch {
  const Node *node;
  Word positions;
};

class ShortTable {
 public:
  static constexpr std::size_t kMaxTokens = kWordBits;

  ShortTable(const RuleTrie &trie, Simd simd, Budget &budget)
      : trie_(trie), simd_(simd), budget_(budget), stack_(&budget) {}

  bool recognize(Symbols tokens);

 private:
  const RuleTrie &trie_;
  Simd simd_;
  Budget &budget_;
  Vec<Branch> stack_;
};

}  // namespace intarsia::gap_table
