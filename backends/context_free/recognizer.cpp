#include "backends/context_free/recognizer.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace intarsia::context_free {
namespace {

// The link of a step that has been recorded before.
constexpr LinkId kRepeatedLink = 0;

}  // namespace

Recognizer::Recognizer(const Trie &trie, const Lookahead &lookahead, Budget &budget)
    : trie_(trie),
      lookahead_(lookahead),
      budget_(budget),
      chart_(budget),
      filter_(lookahead.at_end()),
      scanned_(budget),
      agenda_(budget),
      open_(budget),
      near_items_(trie.size(), kNone, &budget),
      far_items_(budget),
      first_waiter_(trie.nonterminal_count(), kNone, &budget) {}

bool Recognizer::run(Symbols tokens, Goal goal) {
  keep_links_ = goal == Goal::kForest;
  chart_.clear();
  scanned_.clear();
  for (column_ = 0; column_ < tokens.size(); ++column_) {
    open_column(lookahead_.before(tokens[column_]));
    predict(tokens[column_]);
    if (scanned_.empty()) {
      return false;
    }
  }
  open_column(goal == Goal::kContinuations ? lookahead_.before_anything() : lookahead_.at_end());
  whole_ = find_whole();
  return tokens.empty() ? trie_.is_nullable(trie_.start()) : whole_ != kNone;
}

void Recognizer::find_continuations(Vec<SymbolId> &tokens) {
  predict(kNone - trie_.nonterminal_count());
  std::ranges::sort(open_, {}, &Place::state);
  StateId last = kNone;
  for (const Place &place : open_) {
    if (std::exchange(last, place.state) != place.state) {
      for (const StateId child : trie_.terminal_children(place.state)) {
        budget_.spend();
        tokens.push_back(trie_.symbol(trie_.label(child)));
      }
    }
  }
}

void Recognizer::open_column(Filter filter) {
  filter_ = filter;
  chart_.add_column();
  open_.clear();
  far_items_.clear();
  const ItemId first_item = chart_.items.size();
  complete();
  for (ItemId item = first_item; item < chart_.items.size(); ++item) {
    near_items_[chart_.items[item].state] = kNone;
  }
}

void Recognizer::complete() {
  for (const Place &place : scanned_) {
    advance(place.state, chart_.items[place.item].origins,
            {place.state, place.item, kNone, column_ - 1, kNone});
  }
  scanned_.clear();
  while (!agenda_.empty()) {
    const Gain gain = agenda_.pop();
    const Item item = chart_.items[gain.item];
    if (!trie_.is_root(item.state)) {
      skip_nullables(gain);
      continue;
    }
    for (std::uint64_t origins = gain.origins; origins != 0; origins &= origins - 1) {
      resume_waiters(gain.item, lowest_position(item.block, origins));
    }
  }
}

void Recognizer::resume_waiters(ItemId found, Position origin) {
  WaiterId id = chart_.first_waiter(origin, chart_.items[found].state);
  // A chain within the nearest block is short, and quicker to climb than to jump.
  if (block_of(origin) != block_of(column_ - 1) && is_chain_step(id)) {
    const WaiterId top = top_of_chain(id);
    if (top != id) {
      const Waiter waiter = chart_.waiters[top];
      advance(waiter.state, chart_.items[waiter.item].origins,
              {kNone, waiter.item, found, origin, kNone});
      return;
    }
  }
  std::size_t work = 0;
  for (; id != kNone; ++work) {
    const Waiter waiter = chart_.waiters[id];
    advance(waiter.state, chart_.items[waiter.item].origins,
            {waiter.state, waiter.item, found, origin, kNone});
    id = waiter.next;
  }
  budget_.spend(work);
}

void Recognizer::skip_nullables(const Gain &gain) {
  for (const StateId child : trie_.nullable_children(chart_.items[gain.item].state)) {
    budget_.spend();
    advance(child, gain.origins,
            {child, gain.item, kNone, column_, gain.first ? kNone : kRepeatedLink});
  }
}

inline void Recognizer::advance(StateId state, std::uint64_t origins, const Link &link) {
  if (filter_.ends(state)) {
    const Gain gain = add(trie_.head(state), origins, link);
    agenda_.push_if(gain.origins != 0, gain);
  }
  if (filter_.continues(state)) {
    const Gain gain = add(state, origins, link);
    open_.push_if(gain.first, {state, gain.item});
    if (trie_.has_nullables()) {
      agenda_.push_if(gain.origins != 0, gain);
    }
  }
}

inline Recognizer::Gain Recognizer::add(StateId state, std::uint64_t origins, const Link &link) {
  const std::uint32_t block = chart_.items[link.left].block;
  ItemId &slot = item_slot(state, block);
  const bool first = slot == kNone;
  const ItemId id = std::min(slot, chart_.items.size());
  slot = id;
  chart_.items.push_if(first, {0, block, state});
  const std::uint64_t gained = origins & ~chart_.items[id].origins;
  chart_.items[id].origins |= origins;
  if (keep_links_ && link.next != kRepeatedLink) [[unlikely]] {
    chart_.first_links.append(chart_.items.size() - chart_.first_links.size(), kNone);
    Link kept = link;
    kept.next = std::exchange(chart_.first_links[id], chart_.links.size());
    chart_.links.push(kept);
  }
  return {gained, id, first};
}

inline ItemId &Recognizer::item_slot(StateId state, std::uint32_t block) {
  if (block == block_of(column_ - 1)) [[likely]] {
    return near_items_[state];
  }
  return far_items_.try_emplace(pair_key(state, block), kNone).first;
}

ItemId Recognizer::find_whole() {
  for (ItemId id = chart_.items.size(); id-- > 0 && chart_.column_of(id) == column_;) {
    const Item &item = chart_.items[id];
    if (item.state == trie_.start() && lowest_position(item.block, item.origins) == 0) {
      return id;
    }
  }
  return kNone;
}

bool Recognizer::is_chain_step(WaiterId waiter) const {
  const Waiter &step = chart_.waiters[waiter];
  return step.next == kNone && !trie_.is_root(step.state) && trie_.is_leaf(step.state) &&
         std::has_single_bit(chart_.items[step.item].origins);
}

WaiterId Recognizer::top_of_chain(WaiterId bottom) {
  WaiterId last = bottom;
  while (chart_.waiters[last].top == kNone) {
    budget_.spend(4);
    const WaiterId above = chart_.above(last, trie_);
    if (is_chain_step(above)) {
      last = above;
    } else {
      chart_.waiters[last].top = last;
    }
  }
  const WaiterId top = chart_.waiters[last].top;
  for (WaiterId id = bottom; id != last; id = chart_.above(id, trie_)) {
    budget_.spend(4);
    chart_.waiters[id].top = top;
  }
  return top;
}

void Recognizer::predict(SymbolId token) {
  const ItemId here = chart_.items.size();
  chart_.items.push({bit_of(column_), block_of(column_), kNone});
  const std::size_t first_prediction = open_.size();
  if (column_ == 0) {
    // The sentence itself waits for the start symbol. No filter lets a root state through.
    first_waiter_[trie_.start()] = chart_.waiters.size();
    chart_.waiters.push({trie_.start(), here, kNone, kNone});
    open_.push({trie_.start(), here});
  }
  for (std::size_t i = 0; i < open_.size(); ++i) {
    const Place place = open_[i];
    await_children(place, here);
    const StateId next = trie_.after_token(place.state, token);
    scanned_.push_if(next != kNone, {next, place.item});
    if (trie_.has_nullables() && place.item == here) {
      for (const StateId child : trie_.nullable_children(place.state)) {
        open_.push({child, here});
      }
    }
  }
  index_waiters(first_prediction);
}

inline void Recognizer::await_children(Place place, ItemId here) {
  const StateRange children = trie_.nonterminal_children(place.state);
  budget_.spend(1 + children.size());
  filter_.for_each_start(children, [&](StateId child) {
    const Label awaited = trie_.label(child);
    const WaiterId next = std::exchange(first_waiter_[awaited], chart_.waiters.size());
    chart_.waiters.push({child, place.item, next, kNone});
    open_.push_if(next == kNone, {awaited, here});
  });
}

void Recognizer::index_waiters(std::size_t first_prediction) {
  chart_.reserve_awaited(open_.size() - first_prediction);
  for (std::size_t i = first_prediction; i < open_.size(); ++i) {
    const StateId state = open_[i].state;
    if (trie_.is_root(state)) {
      chart_.set_first_waiter(state, std::exchange(first_waiter_[state], kNone));
    }
  }
}

}  // namespace intarsia::context_free
