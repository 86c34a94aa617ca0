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

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "backends/context_free/body_trie.h"
#include "backends/context_free/pile.h"
#include "backends/context_free/trie.h"
#include "proto/model/budget.h"

namespace intarsia::context_free {

class ShortRecognizer {
 public:
  // Whether the table for such a grammar is small enough to be worth having.
  static bool suits(const Trie &trie) { return trie.nonterminal_count() <= kMaxNonterminals; }

  ShortRecognizer(const Trie &trie, const BodyTrie &bodies, Budget &budget);

  // Gives no verdict for an empty or a long sentence, nor where working without predictions proves
  // costly.
  std::optional<bool> run(Symbols tokens);

  // After a verdict, by nonterminal: the positions where it may begin in a parse, and perhaps more.
  [[nodiscard]] std::span<const std::uint64_t> beginnings() const { return begins_; }

 private:
  using Positions = std::uint64_t;

  static constexpr std::size_t kMaxTokens = 63;
  static constexpr Label kMaxNonterminals = 16'384;
  static constexpr std::ptrdiff_t kMaxWorkPerToken = 16'384;  // about a millisecond a sentence

  // A node, and the positions where its last symbol can begin.
  struct Step {
    StateId node;
    Positions positions;
  };

  struct Cell {
    Label nonterminal;
    std::uint32_t row;
  };

  bool fill_row(std::uint32_t row);
  void take_head(Label head, BodyTrie::TokenSet token_before);
  void open_bodies(Label label, Positions ends);
  void visit(StateId node, Positions ends);
  void take_tokens(StateRange children, Positions positions);
  [[nodiscard]] Positions ends_of(Label label, Positions positions) const;
  void clear();

  [[nodiscard]] std::size_t index_of(Label nonterminal, std::size_t row) const {
    return row * trie_.nonterminal_count() + nonterminal;
  }

  const Trie &trie_;
  const BodyTrie &bodies_;
  Budget &budget_;

  // When a run begins all three are zero, but that a nullable nonterminal begins everywhere.
  Vec<Positions> ends_;     // the rows
  Vec<Positions> begins_;   // by nonterminal: the rows that have it
  Vec<Positions> offered_;  // by nonterminal: ends found in this row, and not yet taken into it

  Symbols tokens_;
  std::array<Positions, kMaxTokens> twins_{};  // the positions from each on that hold its token
  Pile<Cell> found_;                           // the cells that were offered ends, in turn
  Pile<Step> steps_;
  std::uint32_t row_ = 0;
  std::ptrdiff_t work_left_ = 0;
};

}  // namespace intarsia::context_free
