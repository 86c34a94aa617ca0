#include "backends/engines/context_free/earley/leo_items.h"

namespace intarsia::context_free {

LeoItems::LeoItems(const Trie &trie, const RightRecursion &recursion, const EarleySets &sets,
                   Budget &budget)
    : trie_(trie),
      recursion_(recursion),
      sets_(sets),
      budget_(budget),
      cell_of_(budget),
      cells_(budget),
      path_(budget) {}

void LeoItems::clear() {
  cell_of_.clear();
  cells_.clear();
  path_.clear();
}

CellId LeoItems::find(WaiterId first, Tails blocked) const {
  CellId id = first < cell_of_.size() ? cell_of_[first] : kNone;
  while (id != kNone && cells_[id].blocked != blocked) {
    id = cells_[id].next;
  }
  return id;
}

CellId LeoItems::climb(WaiterId first, Position column, Tails blocked) {
  const CellId known = find(first, blocked);
  const CellId bottom = known != kNone ? known : enter(first, column, blocked);
  while (!path_.empty()) {
    budget_.spend(8);
    const Frame &frame = path_.back();
    const Move move = sets_.waiters()[frame.waiter].move;
    const Position origin = lowest_position(sets_.items()[move.item].block, frame.origins);
    const WaiterId waiters = waiters_above(move, origin);
    if (const CellId above = find(waiters, blocked); above != kNone) {
      take_top(cells_[above].top);
    } else {
      enter(waiters, origin, blocked);
    }
  }
  return cells_[bottom].top == bottom ? kNone : bottom;
}

CellId LeoItems::enter(WaiterId first, Position column, Tails blocked) {
  WaiterId other = first;  // one that is no step
  while (other != kNone && recursion_.is_step(sets_.waiters()[other].move.state, blocked)) {
    budget_.spend();
    other = sets_.waiters()[other].next;
  }
  const CellId id = cells_.size();
  cell_of_.append(sets_.waiters().size() - cell_of_.size(), kNone);
  cells_.push({blocked, first, column, other == kNone ? kNone : id, cell_of_[first]});
  cell_of_[first] = id;
  if (other == kNone) {
    path_.push({id, kNone, first, origins(first)});
  }
  return id;
}

// Takes in the top of the next cell above the one at hand. A cell whose ways up part, or run in a
// circle, is its own top.
void LeoItems::take_top(CellId top) {
  Frame &frame = path_.back();
  if (top == kNone || (frame.top != kNone && frame.top != top)) {
    cells_[frame.cell].top = frame.cell;
    path_.pop();
    return;
  }
  frame.top = top;
  frame.origins &= frame.origins - 1;
  if (frame.origins != 0) {
    return;
  }
  frame.waiter = sets_.waiters()[frame.waiter].next;
  if (frame.waiter != kNone) {
    frame.origins = origins(frame.waiter);
  } else {
    cells_[path_.pop().cell].top = top;
  }
}

}  // namespace intarsia::context_free
