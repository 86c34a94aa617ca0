#include "backends/engines/context_free/earley/recognizer.h"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace intarsia::context_free {
namespace {

// Before this column every chain is short, and quicker to climb than to look for.
constexpr Position kFirstJumpingColumn = 64;

}  // namespace

Recognizer::Recognizer(const Tables &tables, Budget &budget)
    : trie_(tables.trie),
      lookahead_(tables.lookahead),
      ranges_(tables.ranges),
      budget_(budget),
      sets_(trie_, budget),
      leo_items_(trie_, tables.recursion, sets_, budget),
      filter_union_(lookahead_, budget),
      far_scans_(budget),
      filter_(lookahead_.at_end()),
      next_tokens_(budget),
      scans_(budget),
      ending_(budget),
      continuing_(budget),
      jumps_(budget),
      open_(budget),
      first_waiters_(trie_.nonterminal_count(), kNone, &budget) {}

bool Recognizer::run(const Input &input) {
  return fill_chart(input, input.length(), lookahead_.at_end());
}

bool Recognizer::link(const Input &input, Links &links, Links::Keep keep,
                      std::span<const std::uint64_t> beginnings) {
  links.reset(keep);
  links_ = &links;
  collects_ = false;
  beginnings_ = beginnings;
  const bool is_sentence = fill_chart(input, input.length(), lookahead_.at_end());
  links_ = nullptr;
  collects_ = true;
  beginnings_ = {};
  return is_sentence;
}

bool Recognizer::run_prefix(const Input &input, Position end, Vec<SymbolId> &next_tokens) {
  const bool is_sentence = fill_chart(input, end, lookahead_.before_anything());
  predict();
  std::ranges::sort(open_, {}, &Move::state);
  StateId last = kNone;
  for (const auto [state, item] : open_) {
    if (std::exchange(last, state) != state) {
      budget_.spend(4 + trie_.terminal_children(state).size() / 8);
      trie_.append_next_tokens(state, next_tokens);
    }
  }
  return is_sentence;
}

void Recognizer::chart_prefix(const Input &input, Position end) {
  collects_ = false;
  fill_chart(input, end, lookahead_.before_anything());
  collects_ = true;
}

bool Recognizer::fill_chart(const Input &input, Position end, Filter at_end) {
  sets_.clear();
  leo_items_.clear();
  move_count_ = 0;
  most_waiters_ = 0;
  if (input.is_lattice() ? !read(input.lattice(), end) : !read(input.tokens().first(end))) {
    return false;
  }
  next_tokens_.clear();
  complete(at_end);
  if (end == 0) {
    return trie_.is_nullable(trie_.start());
  }
  // The start symbol may be awaited later on too.
  const ItemId whole = sets_.find(trie_.start(), 0);
  return whole != kNone && (sets_.items()[whole].origins & bit_of(0)) != 0;
}

// These two fill the columns before the end, and say whether any item moves on to it.
bool Recognizer::read(Symbols tokens) {
  return std::ranges::all_of(tokens, [&](SymbolId token) {
    if (ranges_) {
      next_tokens_.clear();
      next_tokens_.push(token);
    }
    complete(lookahead_.before(token));
    predict();
    scan(token);
    collect_if_due();
    return !scans_.empty();
  });
}

bool Recognizer::read(const Lattice &lattice, Position end) {
  far_scans_.reset(lattice.length());
  for (Position vertex = 0; vertex < end; ++vertex) {
    if (vertex == 0 || !scans_.empty()) {
      next_tokens_.clear();
      for (const Reading &reading : ranges_ ? lattice.from(vertex) : Readings()) {
        next_tokens_.push(reading.terminal);
      }
      complete(filter_union_.before(lattice.from(vertex)));
      predict();
      scan(lattice.from(vertex));
      if (far_scans_.empty()) {
        collect_if_due();
      }
    } else {
      budget_.spend(4);
      complete(lookahead_.at_end());  // The column stays empty.
    }
    far_scans_.take(vertex + 1, scans_);
    if (scans_.empty() && far_scans_.empty()) {
      return false;
    }
  }
  return true;
}

inline void Recognizer::complete(Filter filter) {
  sets_.add_column();
  filter_ = filter;
  open_.clear();
  ending_.clear();
  continuing_.clear();
  jumps_.clear();
  make_room_for_moves(scans_.size());
  for (const Move move : scans_) {
    offer(move);
  }
  scans_.clear();
  if (links_ != nullptr) {
    make_moves<true>();
  } else {
    make_moves<false>();
  }
}

// Only a move over a nullable symbol calls for a second round.
template <bool Linking>
void Recognizer::make_moves() {
  std::size_t ended = 0;
  std::size_t continued = 0;
  [[maybe_unused]] std::size_t jumped = 0;
  do {
    for (; ended < ending_.size(); ++ended) {
      const Move move = ending_[ended];
      [[maybe_unused]] const EarleySets::Added added = end_body(move);
      if constexpr (Linking) {
        links_->add(sets_, move, added, trie_.is_root(move.state) ? &jumps_[jumped++] : nullptr);
      }
    }
    for (; continued < continuing_.size(); ++continued) {
      const Move move = continuing_[continued];
      [[maybe_unused]] const EarleySets::Added added = continue_body(move);
      if constexpr (Linking) {
        links_->add(sets_, move, added, nullptr);
      }
    }
  } while (ended < ending_.size());
  move_count_ += ended + continued;
}

inline void Recognizer::make_room_for_moves(std::size_t count) {
  ending_.make_room(count);
  continuing_.make_room(count);
}

inline void Recognizer::offer(Move move) {
  const auto [ends, continues] = filter_.prospects(move.state);
  ending_.put_if(ends, move);
  continuing_.put_if(continues, move);
}

inline EarleySets::Added Recognizer::end_body(Move move) {
  const Label head = trie_.head(move.state);
  const EarleySets::Added added = sets_.add(head, move.item);
  for (std::uint64_t origins = added.gained; origins != 0; origins &= origins - 1) {
    resume_waiters(head, lowest_position(added.block, origins));
  }
  return added;
}

inline EarleySets::Added Recognizer::continue_body(Move move) {
  const EarleySets::Added added = sets_.add(move.state, move.item);
  open_.make_room(1);
  open_.put_if(added.is_new, {move.state, added.item});
  if (trie_.has_nullables() && added.gained != 0) {
    const StateRange children = trie_.nullable_children(move.state);
    budget_.spend(children.size());
    make_room_for_moves(children.size());
    for (const StateId child : children) {
      if (is_in_range(child)) {
        offer({child, added.item});
      }
    }
  }
  return added;
}

inline bool Recognizer::is_in_range(StateId state) const {
  return next_tokens_.empty() || ranges_->allows(state, next_tokens_);
}

inline void Recognizer::resume_waiters(Label nonterminal, Position origin) {
  WaiterId id = sets_.directory(origin).first_waiter(nonterminal);
  if (sets_.last_column() >= kFirstJumpingColumn) {
    if (const CellId cell = leo_items_.find_jump(id, origin, filter_.blocked_tails());
        cell != kNone) {
      budget_.spend(4);
      ending_.push(leo_items_.jump(cell));
      jumps_.push({nonterminal, origin, cell});
      return;
    }
  }
  make_room_for_moves(most_waiters_);
  std::size_t work = 0;
  do {
    const Waiter waiter = sets_.waiters()[id];
    offer(waiter.move);
    id = waiter.next;
    ++work;
  } while (id != kNone);
  budget_.spend(2 * work);
}

void Recognizer::predict() {
  const ItemId here = sets_.add_empty_prefixes();
  if (links_ != nullptr) {
    links_->add_empty_prefixes(sets_.last_column());
  }
  const std::size_t first_prediction = open_.size();
  const std::size_t earlier_waiters = sets_.waiters().size();
  if (sets_.last_column() == 0) {
    // The sentence itself waits for the start symbol. No filter lets a root state through.
    first_waiters_[trie_.start()] = 0;
    sets_.waiters().push({{trie_.start(), here}, kNone});
    open_.push({trie_.start(), here});
  }
  for (std::size_t i = 0; i < open_.size(); ++i) {
    const Move from = open_[i];
    await_children(from, here);
    if (trie_.has_nullables() && from.item == here) {
      for (const StateId child : trie_.nullable_children(from.state)) {
        open_.make_room(1);
        open_.put_if(filter_.prospects(child).continues && is_in_range(child), {child, here});
      }
    }
  }
  most_waiters_ = std::max(most_waiters_, sets_.waiters().size() - earlier_waiters);
  list_waiters(first_prediction);
}

// A nonterminal is opened when it gets its first waiter.
inline void Recognizer::await_children(Move from, ItemId here) {
  const StateRange children = trie_.nonterminal_children(from.state);
  PodVector<Waiter> &waiters = sets_.waiters();
  budget_.spend(2 + children.size());
  waiters.make_room(children.size());
  open_.make_room(children.size());
  const std::uint64_t column = bit_of(sets_.last_column());
  filter_.for_each_start(children, [&](StateId child) {
    const Label awaited = trie_.label(child);
    const bool can_begin = beginnings_.empty() || (beginnings_[awaited] & column) != 0;
    const WaiterId next = first_waiters_[awaited];
    first_waiters_[awaited] = can_begin ? waiters.size() : kNone;
    waiters.put_if(can_begin, {{child, from.item}, next});
    open_.put_if(can_begin & (next == kNone), {awaited, here});
  });
}

void Recognizer::list_waiters(std::size_t first_prediction) {
  const auto predictions = std::span(open_).subspan(first_prediction);
  const Directory directory = sets_.add_directory(predictions.size());
  for (const auto [state, item] : predictions) {
    if (trie_.is_root(state)) {
      directory.insert({state, std::exchange(first_waiters_[state], kNone)});
    }
  }
}

void Recognizer::scan(SymbolId token) {
  for (const Move from : open_) {
    if (const StateId next = trie_.after_token(from.state, token); next != kNone) {
      scans_.push({next, from.item});
    }
  }
}

void Recognizer::scan(Readings readings) {
  for (const Move from : open_) {
    if (trie_.terminal_children(from.state).empty()) {
      continue;
    }
    budget_.spend(readings.size());
    for (const Reading &reading : readings) {
      const Move move{trie_.after_token(from.state, reading.terminal), from.item};
      if (move.state != kNone && reading.to == reading.from + 1) {
        scans_.push(move);
      } else if (move.state != kNone) {
        far_scans_.add(reading.to, move);
      }
    }
  }
}

inline void Recognizer::collect_if_due() {
  if (sets_.is_due() && collects_) [[unlikely]] {
    budget_.spend(sets_.items().size() + sets_.waiters().size());
    if (sets_.collect(scans_)) {
      leo_items_.clear();
    }
  }
}

}  // namespace intarsia::context_free
