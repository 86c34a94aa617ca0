#include "backends/engines/context_free/links.h"

#include <utility>

namespace intarsia::context_free {

void Links::add_column(const EarleySets &sets, const Moves &moves) {
  const Position column = sets.last_column();
  entries_.append(sets.first_item(column) - entries_.size(), {column - 1, kNone});
  entries_.append(sets.items(column).size(), {column, kNone});

  const Moves::Jump *jump = moves.jumps.begin();
  skips_.clear();
  for (const Move move : moves.ending) {
    if (trie_.is_root(move.state)) {
      const auto [nonterminal, origin, cell] = *jump++;
      add(sets, move.state, {move, sets.find(nonterminal, block_of(origin)), origin, cell, kNone});
    } else {
      add_step(sets, trie_.head(move.state), move);
    }
  }
  skips_.clear();
  for (const Move move : moves.continuing) {
    add_step(sets, move.state, move);
  }
}

void Links::add_step(const EarleySets &sets, StateId target, Move move) {
  const Position split = column(move.item);
  const Label label = trie_.label(move.state);
  if (split != sets.last_column()) {
    const ItemId found = trie_.is_terminal(label) ? kNone : sets.find(label, block_of(split));
    add(sets, target, {move, found, split, kNone, kNone});
  } else if (skips_.try_emplace(pair_key(move.state, move.item), 0).second) {
    // An item moves over an empty string again whenever it gains origins.
    add(sets, target, {move, kNone, split, kNone, kNone});
  }
}

void Links::add(const EarleySets &sets, StateId target, Link link) {
  budget_.spend(2);
  const ItemId item = sets.find(target, sets.items()[link.move.item].block);
  link.next = std::exchange(entries_[item].first_link, links_.size());
  links_.push(link);
}

}  // namespace intarsia::context_free
