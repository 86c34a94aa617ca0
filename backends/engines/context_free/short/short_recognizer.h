// The verdict for a sentence of up to 63 tokens, found bottom-up with sets of positions in words.
// It makes no predictions and keeps no items, which is most of Earley's work on a large grammar.
//
// Row i has, for each nonterminal, the positions where it can end if it begins at i and spans a
// token. Rows are filled from right to left. A symbol that is found in row i opens the bodies that
// begin with it, and all that those then read lies in later rows.
//
// Invariant: the rows to the right of i are final. They hold only what is derivable, and all of
// that which the token before it does not rule out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "backends/engines/context_free/earley/trie.h"
#include "backends/engines/context_free/short/body_trie.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

class ShortRecognizer {
 public:
  using Positions = std::uint64_t;

  // Whether it is likely to beat Earley's recognizer on such a grammar.
  static bool suits(const Trie &trie);

  ShortRecognizer(const Trie &trie, const BodyTrie &bodies, Budget &budget);

  // Gives no verdict for an empty or a long sentence, nor where working without predictions proves
  // costly.
  std::optional<bool> run(Symbols tokens);

  // After a verdict, by nonterminal: the positions where it may begin in a parse, and perhaps more.
  [[nodiscard]] std::span<const std::uint64_t> beginnings() const { return begins_; }

  // After a verdict: where the nonterminal ends if it begins in the row and spans a token.
  [[nodiscard]] Positions ends(Label nonterminal, std::size_t row) const {
    return table_[row * bodies_.column_count() + nonterminal].ends;
  }

  // After a verdict: where the token stands.
  [[nodiscard]] Positions places(SymbolId token) const {
    return begins_[bodies_.token_label(token)];
  }

 private:
  class Row;

  static constexpr std::size_t kMaxTokens = 63;

  // Where something can end, and the codes of all the labels that begin there.
  struct Reach {
    Positions ends = 0;
    BodyTrie::Codes next = 0;

    void add(Reach other) {
      ends |= other.ends;
      next |= other.next;
    }
  };

  // A node to visit, and the reach of its parent.
  struct Step {
    Reach from;
    const BodyTrie::Node *node;
  };

  struct Cell {
    Label nonterminal;
    std::uint32_t row;
  };

  void clear();

  const Trie &trie_;
  const BodyTrie &bodies_;
  Budget &budget_;
  std::size_t row_allowance_;  // of steps, and of heads
  BodyTrie::Codes nullable_codes_;

  // When a run begins all three are zero, but that a nullable symbol begins everywhere.
  Vec<Reach> table_;       // the rows
  Vec<Positions> begins_;  // by label: the rows that have it
  Vec<Reach> offered_;     // by head: found in this row, and not yet taken into it

  PodVector<Label> tokens_;  // those whose rows are begun
  PodVector<Cell> found_;    // the cells that were offered ends, in turn
  PodVector<Step> steps_;    // only lends its room to a row
};

}  // namespace intarsia::context_free
