#include "abi/pattern/lazy_dfa.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace intarsia::regex {
namespace {

// The cache has room for about two states for each of the Nfa's, so a list of words never fills it.
constexpr std::size_t kLeastCacheBytes = std::size_t{2} << 20;
constexpr std::size_t kMostCacheBytes = std::size_t{32} << 20;
constexpr std::size_t kCacheBytesPerNfaState = 512;

constexpr std::size_t kBytesPerEntry = 48;  // of a hash table, with its spare room

}  // namespace

LazyDfa::LazyDfa(const Nfa &nfa, Budget &budget)
    : nfa_(nfa),
      budget_(budget),
      max_bytes_(
          std::min(kLeastCacheBytes + kCacheBytesPerNfaState * nfa.state_count(), kMostCacheBytes)),
      table_(budget),
      held_key_(&budget),
      key_(&budget),
      labels_(&budget),
      open_(&budget),
      last_walk_(nfa.state_count(), &budget),
      answers_(nfa.tests().size(), &budget) {
  reset();
}

void LazyDfa::reset() {
  is_torn_ = true;
  held_ = kDead;
  empty_cache();
  label_sets_.emplace(budget_).add({});
  label_words_ = 0;
  is_torn_ = false;
}

void LazyDfa::empty_cache() {
  table_.clear();
  cache_.emplace(budget_);
}

// Gives whether the states so far are still there.
bool LazyDfa::begin_change() {
  is_torn_ = true;
  const bool has_room = cache_->bytes < max_bytes_;
  if (!has_room) {
    if (held_ != kDead && held_ != kUnknown) {
      const Words key = key_of(held_);
      held_key_.assign(key.begin(), key.end());
      held_ = kUnknown;
    }
    empty_cache();
  }
  return has_room;
}

// Visits the edges that take a character or accept, and that the key's states lead to without a
// character. It stops at the first question that the key does not answer, and gives that.
template <class Visit>
std::optional<std::uint32_t> LazyDfa::walk(Words key, Visit visit) {
  using EdgeKind = Nfa::Edge::Kind;
  ++walks_;
  budget_.spend(key.size());
  for (std::size_t at = 1 + key[0]; at < key.size(); at += 2) {
    answers_[key[at]] = {walks_, key[at + 1]};
  }
  for (open_.assign(key.begin() + 1, key.begin() + 1 + key[0]); !open_.empty();) {
    const Nfa::State state = open_.back();
    open_.pop_back();
    if (std::exchange(last_walk_[state], walks_) == walks_) {
      continue;
    }
    for (const Nfa::Edge &edge : nfa_.edges_from(state)) {
      budget_.spend(2);
      if (edge.kind == EdgeKind::kCharacter || edge.kind == EdgeKind::kAccept) {
        visit(edge);
        continue;
      }
      if (edge.kind != EdgeKind::kFree) {
        const Nfa::Test &test = nfa_.tests()[edge.label];
        const std::uint32_t asked = test.sweep ? nfa_.sweeps()[*test.sweep].first_test : edge.label;
        const auto [noted_in, answer] = answers_[asked];
        if (noted_in != walks_) {
          return asked;
        }
        const bool is_true =
            test.sweep ? std::ranges::binary_search(labels(answer), edge.label) : answer != 0;
        if (is_true != (edge.kind == EdgeKind::kIf)) {
          continue;
        }
      }
      open_.push_back(edge.to);
    }
  }
  return std::nullopt;
}

LazyDfa::State LazyDfa::state_for_key() {
  if (key_[0] == 0) {
    return kDead;
  }
  const std::uint32_t number = cache_->keys.add(key_);
  if (number < cache_->states.size()) {
    return cache_->states[number];
  }
  labels_.clear();
  std::optional<std::uint32_t> topic = walk(key_, [&](const Nfa::Edge &edge) {
    if (edge.kind == Nfa::Edge::Kind::kAccept) {
      labels_.push_back(edge.label);
    }
  });
  const State flags = topic ? kAsks : labels_.empty() ? 0 : kAccepts;
  const std::size_t width = topic ? 2 : nfa_.column_count();
  if (!topic) {
    std::ranges::sort(labels_);
    const std::uint32_t sets_before = label_sets_->size();
    topic = label_sets_->add(labels_);
    label_words_ += *topic < sets_before ? 0 : labels_.size() + kBytesPerEntry / sizeof(State);
  }
  table_.push(number);
  table_.push(*topic);
  cache_->states.push_back(table_.size() | flags);
  table_.append(width, kUnknown);
  cache_->bytes += kBytesPerEntry + sizeof(State) * (width + key_.size());
  return cache_->states.back();
}

LazyDfa::State LazyDfa::restore(Words key) {
  key_.assign(key.begin(), key.end());
  begin_change();
  const State state = state_for_key();
  is_torn_ = false;
  return state;
}

LazyDfa::State LazyDfa::start_at(Nfa::State entry) {
  if (const std::uint32_t *known = cache_->moves.find(pair_key(kDead, entry))) {
    return *known;
  }
  const State state = restore(std::array{1U, entry});
  cache_->moves.try_emplace(pair_key(kDead, entry), state);
  cache_->bytes += kBytesPerEntry;
  return state;
}

LazyDfa::State LazyDfa::add_start(Choice choice) {
  key_.assign(1, 0);
  for (std::uint32_t pattern = 0; pattern < nfa_.patterns().size(); ++pattern) {
    const auto [entry, end] = nfa_.patterns()[pattern];
    budget_.spend();
    if (entry != end && (choice.words[pattern / 64] >> pattern % 64 & 1) != 0) {
      key_.push_back(entry);
      ++key_[0];
    }
  }
  begin_change();
  const State state = state_for_key();
  auto *copy =
      std::pmr::polymorphic_allocator<std::uint64_t>(&cache_->copies).allocate(choice.words.size());
  choice.words = {copy, std::ranges::copy(choice.words, copy).out};
  cache_->choices.add(choice);
  cache_->starts.push_back(state);
  cache_->bytes += kBytesPerEntry + choice.words.size_bytes();
  is_torn_ = false;
  return state;
}

void LazyDfa::make_key(State from, Move move) {
  const Words key = key_of(from);
  budget_.spend(key.size());
  if (move.kind == Move::Kind::kAnswer) {
    key_.assign(key.begin(), key.end());
    key_.insert(key_.end(), {question(from), move.value});
  } else if (move.kind == Move::Kind::kWithout) {
    const auto [entry, end] = nfa_.patterns()[move.value];
    key_.assign(key.begin(), key.end());
    const auto states = std::span(key_).subspan(1, key[0]);
    const auto first = std::ranges::lower_bound(states, entry) - states.begin();
    const auto last = std::ranges::lower_bound(states, end) - states.begin();
    key_.erase(key_.begin() + 1 + first, key_.begin() + 1 + last);
    key_[0] -= static_cast<std::uint32_t>(last - first);
  } else {
    key_.assign(1, 0);
    walk(key, [&](const Nfa::Edge &edge) {
      if (edge.kind == Nfa::Edge::Kind::kCharacter && nfa_.takes(edge.label, move.value)) {
        key_.push_back(edge.to);
      }
    });
    budget_.spend(key_.size() * std::bit_width(key_.size()));
    std::sort(key_.begin() + 1, key_.end());
    key_.erase(std::unique(key_.begin() + 1, key_.end()), key_.end());
    key_[0] = static_cast<std::uint32_t>(key_.size() - 1);
  }
}

LazyDfa::State LazyDfa::follow(State from, Move move) {
  std::optional<std::uint32_t> column;
  if (move.kind == Move::Kind::kCharacter && move.value < 0x80) {
    column = nfa_.columns()[move.value];
  } else if (move.kind == Move::Kind::kAnswer && move.value < 2) {
    column = move.value;
  }
  // A state that asks takes only answers, so they need no numbers apart from the characters'.
  const std::uint64_t name =
      pair_key(from, move.value + (move.kind == Move::Kind::kWithout ? kLastCodePoint + 1 : 0));
  if (const std::uint32_t *known = column ? nullptr : cache_->moves.find(name)) {
    return *known;
  }
  make_key(from, move);
  const bool from_remains = begin_change();
  const State next = state_for_key();
  if (from_remains && column) {
    table_[(from & kRow) + *column] = next;
  } else if (from_remains) {
    cache_->moves.try_emplace(name, next);
    cache_->bytes += kBytesPerEntry;
  }
  is_torn_ = false;
  return next;
}

}  // namespace intarsia::regex
