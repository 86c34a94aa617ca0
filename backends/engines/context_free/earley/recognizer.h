// Earley's algorithm, over a trie of the productions and with sets of origins.
//
// Invariant: column j holds an item for a state and an origin i only if the state's symbols derive
// the tokens from i to j, and some sentence that begins with the tokens before i has the state's
// head at i. It holds every such item that token j does not rule out and no jump passes over. So
// the first token that no item takes is the first at which no sentence can go on.
//
// A column takes three steps. `complete` moves items of earlier columns over the last token, and
// over each nonterminal that then ends here. `predict` lets the resulting items wait for the
// nonterminals that can begin with the next token, and opens their tries. `scan` finds the open
// states that take that token.
//
// - Origins are bits of a word, so one move carries up to 64 of Earley's items.
// - Lookahead drops a move before it is made, and picks a state's children a word at a time.
// - A nullable symbol is moved over at once (Aycock and Horspool). So whatever is completed spans a
//   token, and its waiters lie in a column that is final.
// - Completion jumps to the top of a chain (Leo; see leo_items.h), which keeps right recursion
//   linear even where lookahead cannot tell that a list goes on.
//
// Over a lattice, read "the tokens from i to j" as those of some path. A vertex looks ahead at all
// the readings that leave it, and a move over one is made in the column where it ends.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "backends/engines/context_free/earley/earley_sets.h"
#include "backends/engines/context_free/earley/far_scans.h"
#include "backends/engines/context_free/earley/leo_items.h"
#include "backends/engines/context_free/earley/links.h"
#include "backends/engines/context_free/earley/lookahead.h"
#include "backends/engines/context_free/earley/tables.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

class Recognizer {
 public:
  Recognizer(const Tables &tables, Budget &budget);

  // Whether the input is a sentence. Columns that are done with are freed on the way.
  bool run(const Input &input);

  // As `run`, but keeps every column and fills the links. If the input lies within one block,
  // `beginnings` may give for each nonterminal the positions where a parse can have it, and it is
  // then predicted nowhere else.
  bool link(const Input &input, Links &links, Links::Keep keep,
            std::span<const std::uint64_t> beginnings);

  // As `run`, for the input up to the last column of its chart. Also appends the tokens that could
  // come next.
  bool run_prefix(const Input &input, Position end, Vec<SymbolId> &next_tokens);

  // As `run_prefix`, but keeps every column.
  void chart_prefix(const Input &input, Position end);

  // Of the last run. The chart ends at the furthest position to which an item has moved.
  [[nodiscard]] const EarleySets &sets() const { return sets_; }
  [[nodiscard]] const LeoItems &leo_items() const { return leo_items_; }
  [[nodiscard]] std::size_t move_count() const { return move_count_; }

 private:
  bool fill_chart(const Input &input, Position end, Filter at_end);
  bool read(Symbols tokens);
  bool read(const Lattice &lattice, Position end);

  void complete(Filter filter);
  template <bool Linking>
  [[gnu::flatten]] void make_moves();
  void make_room_for_moves(std::size_t count);
  void offer(Move move);
  EarleySets::Added end_body(Move move);
  EarleySets::Added continue_body(Move move);
  [[nodiscard]] bool is_in_range(StateId state) const;
  void resume_waiters(Label nonterminal, Position origin);

  [[gnu::flatten]] void predict();
  void await_children(Move from, ItemId here);
  void list_waiters(std::size_t first_prediction);

  void scan(SymbolId token);
  void scan(Readings readings);
  void collect_if_due();

  const Trie &trie_;
  const Lookahead &lookahead_;
  const std::optional<TokenRanges> &ranges_;
  Budget &budget_;
  EarleySets sets_;
  LeoItems leo_items_;
  FilterUnion filter_union_;
  FarScans far_scans_;
  Links *links_ = nullptr;  // these two are empty but during `link`
  std::span<const std::uint64_t> beginnings_;
  bool collects_ = true;
  std::size_t move_count_ = 0;
  std::size_t most_waiters_ = 0;  // in any one column

  // The column at hand.
  Filter filter_;
  PodVector<SymbolId> next_tokens_;  // only for the ranges; none if any token may come
  PodVector<Move> scans_;            // over the token before it, and later over the one after it
  PodVector<Move> ending_;           // to a state where a body ends, or for a jump, to a root state
  PodVector<Move> continuing_;       // to a state where a body goes on; a move may be in both
  PodVector<Jump> jumps_;            // in the order of their moves
  PodVector<Move> open_;             // the states in which a body goes on from here
  Vec<WaiterId> first_waiters_;      // by nonterminal; all kNone between columns
};

}  // namespace intarsia::context_free
