#include "backends/engines/context_free/leo_items.h"

#include <bit>

namespace intarsia::context_free {

// A chain cannot run in a circle: whatever first awaited one of its nonterminals is a second
// waiter.
WaiterId LeoItems::find_top(WaiterId bottom) {
  if (!is_step(bottom)) {
    return bottom;
  }
  tops_.append(sets_.waiters().size() - tops_.size(), kNone);
  WaiterId last = bottom;
  while (tops_[last] == kNone) {
    budget_.spend(8);
    if (const WaiterId next = above(last); is_step(next)) {
      last = next;
    } else {
      tops_[last] = last;
    }
  }
  for (WaiterId step = bottom; step != last; step = above(step)) {
    budget_.spend(4);
    tops_[step] = tops_[last];
  }
  return tops_[last];
}

Position LeoItems::origin(WaiterId step) const {
  const Item &item = sets_.items()[sets_.waiters()[step].move.item];
  return lowest_position(item.block, item.origins);
}

WaiterId LeoItems::above(WaiterId step) const {
  return sets_.directory(origin(step)).first_waiter(trie_.head(sets_.waiters()[step].move.state));
}

bool LeoItems::is_step(WaiterId first) const {
  const auto [move, next] = sets_.waiters()[first];
  return next == kNone && !trie_.is_root(move.state) && trie_.is_leaf(move.state) &&
         std::has_single_bit(sets_.items()[move.item].origins);
}

}  // namespace intarsia::context_free
