// Finds what the complete parses are made of, by following links down from the start symbol.
//
// It marks an item's useful origins a word at a time, so it costs about as much as recognizing. A
// link never leads to a later column, so the columns are done from the last to the first.
#pragma once

#include <cstdint>

#include "backends/common/flat_map.h"
#include "backends/context_free/chains.h"
#include "backends/context_free/chart.h"
#include "backends/context_free/context_free.h"
#include "backends/context_free/links.h"
#include "backends/context_free/pile.h"
#include "backends/context_free/recognizer.h"
#include "backends/context_free/trie.h"
#include "proto/model/budget.h"

namespace intarsia::context_free {

class PartFinder {
 public:
  PartFinder(const Trie &trie, const Recognizer &recognizer, const Links &links, Budget &budget);

  // For a sentence that the recognizer has accepted, filling the links. Valid until the next call.
  const Parts &find();

 private:
  struct Marks {
    std::uint64_t useful = 0;
    std::uint64_t pending = 0;  // useful, and not yet followed
  };

  void follow_column();
  void follow(ItemId item, const Link &link, std::uint64_t origins);
  void follow_chain(WaiterId bottom);

  void mark(ItemId item, std::uint64_t origins);
  void mark_prefix(Move move, std::uint64_t origins);
  void queue_labels_up_to(StateId state);
  void list_empties(Position position);

  void list(StateId body, std::uint32_t block, std::uint64_t origins);
  std::uint64_t unlisted(StateId state, std::uint32_t block, std::uint64_t origins);
  void list_use(StateId body, Position begin, Position end);

  const Trie &trie_;
  const Chart &chart_;
  const Chains &chains_;
  const Links &links_;
  Budget &budget_;
  Parts parts_;
  Pile<Marks> marks_;     // by item
  Pile<Label> empties_;   // to be listed
  FlatMap seen_empties_;  // by nonterminal and position

  // The column at hand.
  Position column_ = 0;
  Pile<ItemId> agenda_;
  FlatMap seen_steps_;          // by waiter
  FlatMap listed_index_;        // by state and block
  Pile<std::uint64_t> listed_;  // origins
};

}  // namespace intarsia::context_free
