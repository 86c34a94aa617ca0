// Earley's algorithm, over a trie of the productions and with sets of origins.
//
// Invariant: column j holds an item for a state and an origin i only if the state's symbols derive
// the tokens from i to j, and some sentence that begins with the tokens before i has the state's
// head at i. It holds every such item that the token at j does not rule out. So the first token
// that no item takes is the first at which no sentence can go on.
//
// A column is filled in two phases. `complete` moves items of earlier columns over the token and
// over each nonterminal that then ends here. `predict` lets the resulting items wait for the
// symbols that can begin with the next token, and opens the tries of those symbols.
//
// - Origins are bits of a word, so one step moves up to 64 of Earley's items.
// - Lookahead drops an item before it is stored, and picks a state's children a word at a time.
// - A nullable symbol is stepped over at once (Aycock and Horspool 2002), so whatever is completed
//   spans a token, and its waiters lie in a column that is final.
// - A waiter is a step of a chain if it is the only one for its nonterminal, has one origin, and
//   can do nothing but complete its head. Completion jumps to the top of a chain (Leo 1991), which
//   makes right recursion linear even where lookahead cannot tell that a list goes on.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/common/flat_map.h"
#include "backends/context_free/chart.h"
#include "backends/context_free/lookahead.h"
#include "backends/context_free/pile.h"
#include "backends/context_free/trie.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::context_free {

class Recognizer {
 public:
  enum class Goal : std::uint8_t {
    kVerdict,
    kForest,        // also keep the links
    kContinuations  // take the tokens as the beginning of a sentence
  };

  Recognizer(const Trie &trie, const Lookahead &lookahead, Budget &budget);

  // Whether the tokens are a sentence. The rest concerns the last run.
  bool run(Symbols tokens, Goal goal);

  [[nodiscard]] const Chart &chart() const { return chart_; }

  // How many of the tokens begin a sentence, if any sentence exists.
  [[nodiscard]] Position tokens_taken() const { return column_; }

  // For an accepted sentence: the start symbol's item, or kNone if the sentence is empty.
  [[nodiscard]] ItemId whole() const { return whole_; }

  // After kContinuations: appends the tokens that could come next, some perhaps repeatedly.
  void find_continuations(Vec<SymbolId> &tokens);

 private:
  // A state that an item is in, or moves on to.
  struct Place {
    StateId state;
    ItemId item;
  };

  // Origins that an item has gained, whose consequences are still to be drawn.
  struct Gain {
    std::uint64_t origins;
    ItemId item;
    bool first;
  };

  void open_column(Filter filter);
  void complete();
  void resume_waiters(ItemId found, Position origin);
  void skip_nullables(const Gain &gain);
  void advance(StateId state, std::uint64_t origins, const Link &link);
  Gain add(StateId state, std::uint64_t origins, const Link &link);
  ItemId &item_slot(StateId state, std::uint32_t block);
  ItemId find_whole();

  [[nodiscard]] bool is_chain_step(WaiterId waiter) const;
  WaiterId top_of_chain(WaiterId bottom);

  void predict(SymbolId token);
  void await_children(Place place, ItemId here);
  void index_waiters(std::size_t first_prediction);

  const Trie &trie_;
  const Lookahead &lookahead_;
  Budget &budget_;
  Chart chart_;
  bool keep_links_ = false;
  ItemId whole_ = kNone;

  // The column at hand.
  Position column_ = 0;
  Filter filter_;
  Pile<Place> scanned_;  // what the last token moves on
  Pile<Gain> agenda_;
  Pile<Place> open_;            // the states that go on from here
  Vec<ItemId> near_items_;      // by state, for the block of the last token; otherwise kNone
  FlatMap far_items_;           // by state and earlier block
  Vec<WaiterId> first_waiter_;  // by nonterminal; kNone between columns
};

}  // namespace intarsia::context_free
