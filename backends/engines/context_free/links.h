// How each item of a chart arose. A verdict needs none of this.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley_sets.h"
#include "backends/engines/context_free/leo_items.h"
#include "backends/engines/context_free/trie.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

// The moves that fill a column. A move may be in both lists.
struct Moves {
  // The nonterminal that is jumped from, and its waiters.
  struct Jump {
    Label nonterminal;
    Position origin;
    CellId cell;
  };

  explicit Moves(Budget &budget) : ending(budget), continuing(budget), jumps(budget) {}

  PodVector<Move> ending;      // to a state where a body ends, or for a jump, to a root state
  PodVector<Move> continuing;  // to a state where a body goes on
  PodVector<Jump> jumps;       // in the order of their moves
};

// One way in which an item arose, for those of its origins that the moved item has.
struct Link {
  Move move;
  ItemId found;    // the nonterminal that was moved over, or kNone for a token or the empty string
  Position split;  // where it begins
  CellId cell;     // for a jump, the one that it is from
  std::uint32_t next;
};

class Links {
 public:
  Links(const Trie &trie, Budget &budget)
      : trie_(trie), budget_(budget), entries_(budget), links_(budget), skips_(budget) {}

  void clear() {
    entries_.clear();
    links_.clear();
  }

  // Records the chart's last column, which the moves have just filled.
  void add_column(const EarleySets &sets, const Moves &moves);

  [[nodiscard]] Position column(ItemId item) const { return entries_[item].column; }

  template <class Visit>
  void for_each(ItemId item, Visit visit) const {
    for (std::uint32_t id = entries_[item].first_link; id != kNone; id = links_[id].next) {
      budget_.spend();
      visit(links_[id]);
    }
  }

 private:
  struct Entry {
    Position column;
    std::uint32_t first_link;
  };

  void add_step(const EarleySets &sets, StateId target, Move move);
  void add(const EarleySets &sets, StateId target, Link link);

  const Trie &trie_;
  Budget &budget_;
  PodVector<Entry> entries_;  // by item
  PodVector<Link> links_;
  FlatMap skips_;  // the moves over an empty string that the list at hand has had
};

}  // namespace intarsia::context_free
