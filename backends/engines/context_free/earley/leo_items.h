// Leo's shortcut for right recursion, widened to lattices and to nullable tails.
//
// A cell is the list of waiters for one nonterminal in one column. If they are all steps (see
// right_recursion.h), finding the nonterminal does nothing but complete their heads, and so resumes
// the cells above. Where all ways up from a cell lead to one top through such cells, only that top
// has any other consequence, and completion can jump straight there. Among plain tokens the way up
// is mostly a chain; the readings of a lattice make it fork and join.
//
// Invariant: a cell that is not its own top has only steps, and each cell just above it either is
// its top or has the same one. The tops of those were known first, so no way up runs in a circle.
#pragma once

#include <bit>
#include <cstdint>

#include "backends/engines/context_free/earley/earley_sets.h"
#include "backends/engines/context_free/earley/right_recursion.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

using CellId = std::uint32_t;

class LeoItems {
 public:
  LeoItems(const Trie &trie, const RightRecursion &recursion, const EarleySets &sets,
           Budget &budget);

  void clear();
  [[nodiscard]] CellId cell_count() const { return cells_.size(); }

  // The cell of the waiters from `first` on, if there is a jump from it before a token that blocks
  // those tails. Otherwise kNone.
  CellId find_jump(WaiterId first, Position column, Tails blocked) {
    return recursion_.is_step(sets_.waiters()[first].move.state, blocked) &&
                   !is_last_step(first, blocked)
               ? climb(first, column, blocked)
               : kNone;
  }

  // Completes the nonterminal of the cell's top: its root state, and an item with its one origin.
  [[nodiscard]] Move jump(CellId bottom) const {
    const Cell &top = cells_[cells_[bottom].top];
    return {trie_.label(sets_.waiters()[top.first].move.state), sets_.empty_prefixes(top.column)};
  }

  // For a cell with a jump, visits each waiter with each of its origins, and with the cell
  // above, or kNone if that is the top.
  template <class Visit>
  void for_each_step(CellId id, Visit visit) const {
    const Cell cell = cells_[id];
    for (WaiterId waiter = cell.first; waiter != kNone; waiter = sets_.waiters()[waiter].next) {
      const Move move = sets_.waiters()[waiter].move;
      const Item item = sets_.items()[move.item];
      for (std::uint64_t rest = item.origins; rest != 0; rest &= rest - 1) {
        budget_.spend(4);
        const Position origin = lowest_position(item.block, rest);
        const CellId above = find(waiters_above(move, origin), cell.blocked);
        visit(waiter, origin, above == cell.top ? kNone : above);
      }
    }
  }

 private:
  // Which waiters are steps depends on the next token, so a list may have several cells.
  struct Cell {
    Tails blocked;
    WaiterId first;
    Position column;
    CellId top;   // kNone while the cells above are being climbed
    CellId next;  // of the same waiters
  };

  // A cell whose top is not yet known.
  struct Frame {
    CellId cell;
    CellId top;  // of the cells above that are done, or kNone
    WaiterId waiter;
    std::uint64_t origins;  // those of the waiter that are still to do
  };

  [[nodiscard]] WaiterId waiters_above(Move step, Position origin) const {
    return sets_.directory(origin).first_waiter(trie_.head(step.state));
  }
  [[nodiscard]] std::uint64_t origins(WaiterId waiter) const {
    return sets_.items()[sets_.waiters()[waiter].move.item].origins;
  }
  [[nodiscard]] CellId find(WaiterId first, Tails blocked) const;
  [[nodiscard]] bool is_last_step(WaiterId first, Tails blocked) const;
  [[gnu::noinline]] CellId climb(WaiterId first, Position column, Tails blocked);
  CellId enter(WaiterId first, Position column, Tails blocked);
  void take_top(CellId top);

  const Trie &trie_;
  const RightRecursion &recursion_;
  const EarleySets &sets_;
  Budget &budget_;
  PodVector<CellId> cell_of_;  // by first waiter, or kNone, so that a step is climbed only once
  PodVector<Cell> cells_;
  PodVector<Frame> path_;
};

// Whether a jump would spare no more than this one step, as is so for most.
inline bool LeoItems::is_last_step(WaiterId first, Tails blocked) const {
  const auto [move, next] = sets_.waiters()[first];
  const Item &item = sets_.items()[move.item];
  if (next != kNone || !std::has_single_bit(item.origins)) {
    return false;
  }
  const WaiterId above = waiters_above(move, lowest_position(item.block, item.origins));
  return !recursion_.is_step(sets_.waiters()[above].move.state, blocked);
}

}  // namespace intarsia::context_free
