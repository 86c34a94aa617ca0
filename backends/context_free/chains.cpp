#include "backends/context_free/chains.h"

#include <bit>

namespace intarsia::context_free {

// A chain cannot run in a circle: whatever first awaited one of its nonterminals is a second
// waiter.
WaiterId Chains::find_top(WaiterId bottom) {
  if (!is_step(bottom)) {
    return bottom;
  }
  tops_.append(chart_.waiters().size() - tops_.size(), kNone);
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

Position Chains::origin(WaiterId step) const {
  const Item &item = chart_.items()[chart_.waiters()[step].move.item];
  return lowest_position(item.block, item.origins);
}

WaiterId Chains::above(WaiterId step) const {
  return chart_.directory(origin(step)).first_waiter(trie_.head(chart_.waiters()[step].move.state));
}

bool Chains::is_step(WaiterId first) const {
  const auto [move, next] = chart_.waiters()[first];
  return next == kNone && !trie_.is_root(move.state) && trie_.is_leaf(move.state) &&
         std::has_single_bit(chart_.items()[move.item].origins);
}

}  // namespace intarsia::context_free
