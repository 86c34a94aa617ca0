#include "backends/engines/context_free/lookahead.h"

#include <algorithm>
#include <array>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/graph.h"
#include "proto/base/input_limits.h"

namespace intarsia::context_free {
namespace {

// There are as many classes as fit the bytes, within these bounds, so the table is linear.
constexpr std::size_t kTableBytes = 32 * kMebibyte;
constexpr std::size_t kMinClasses = 16;
constexpr std::size_t kMaxClasses = 1024;

constexpr std::uint64_t kLowHalf = 0xFFFFFFFF;

using Square = std::array<std::uint64_t, 64>;

// Swaps the off-diagonal quarters of the bit matrix, then those of each quarter, and so on.
template <std::size_t Half = 32, std::uint64_t LowHalves = kLowHalf>
void transpose(Square &square) {
  for (std::size_t first = 0; first < 64; first += 2 * Half) {
    for (std::size_t row = first; row < first + Half; ++row) {
      const std::uint64_t differ = (square[row] >> Half ^ square[row + Half]) & LowHalves;
      square[row] ^= differ << Half;
      square[row + Half] ^= differ;
    }
  }
  if constexpr (Half > 1) {
    transpose<Half / 2, LowHalves ^ LowHalves << Half / 2>(square);
  }
}

StateRange states_below_roots(const Trie &trie) { return {trie.nonterminal_count(), trie.size()}; }

// Whether a body can end after the state, with one or more symbols that all derive nothing.
std::vector<bool> find_vanishing_tails(const Trie &trie) {
  std::vector<bool> vanishes(trie.size());
  for (const StateId state : states_below_roots(trie) | std::views::reverse) {
    if (trie.is_nullable(trie.label(state)) && (trie.is_final(state) || vanishes[state])) {
      vanishes[trie.parent(state)] = true;
    }
  }
  return vanishes;
}

// The states whose label can be the first of a body to derive a token.
std::vector<StateId> find_openings(const Trie &trie) {
  std::vector<StateId> openings;
  for (const StateId state : states_below_roots(trie)) {
    if (trie.can_be_empty(trie.parent(state))) {
      openings.push_back(state);
    }
  }
  return openings;
}

// From each nonterminal to the heads that can begin with it.
Graph find_left_corners(const Trie &trie, std::span<const StateId> openings, Budget &budget) {
  return {trie.nonterminal_count(), budget, [&](auto add) {
            for (const StateId state : openings) {
              if (!trie.is_terminal(trie.label(state))) {
                add(trie.label(state), trie.head(state));
              }
            }
          }};
}

// From each head to the nonterminals that it can end with.
Graph find_right_corners(const Trie &trie, const std::vector<bool> &vanishing_tails,
                         Budget &budget) {
  return {trie.nonterminal_count(), budget, [&](auto add) {
            for (const StateId state : states_below_roots(trie)) {
              if (!trie.is_terminal(trie.label(state)) &&
                  (trie.is_final(state) || vanishing_tails[state])) {
                add(trie.head(state), trie.label(state));
              }
            }
          }};
}

}  // namespace

// Works out the textbook's FIRST and FOLLOW for 64 classes at a time, a word for each set.
class Lookahead::Builder {
 public:
  Builder(Lookahead &table, const Trie &trie, Budget &budget)
      : table_(table),
        trie_(trie),
        budget_(budget),
        vanishing_tails_(find_vanishing_tails(trie)),
        openings_(find_openings(trie)),
        left_corners_(find_left_corners(trie, openings_, budget)),
        right_corners_(find_right_corners(trie, vanishing_tails_, budget)) {}

  void fill_rows(std::size_t first_class, std::size_t count) {
    first_class_ = first_class;
    find_first();
    find_rest_and_follow();
    for (std::size_t word = 0; word < table_.row_words_; ++word) {
      fill_words(word, count);
    }
  }

 private:
  [[nodiscard]] std::uint64_t set_of(TokenClass number) const {
    const auto bit = [&](std::size_t n) {
      return n - first_class_ < 64 ? std::uint64_t{1} << (n - first_class_) : 0;
    };
    return bit(number) | bit(kAnyClass);
  }

  [[nodiscard]] std::uint64_t first(Label label) const {
    return trie_.is_terminal(label) ? set_of(table_.class_of_[trie_.symbol(label)]) : first_[label];
  }

  void find_first() {
    first_.assign(trie_.nonterminal_count(), 0);
    for (const StateId state : openings_) {
      first_[trie_.head(state)] |= first(trie_.label(state));
    }
    spread_bits(left_corners_, first_, budget_);
  }

  void find_rest_and_follow() {
    rest_.assign(trie_.size(), 0);
    follow_.assign(trie_.nonterminal_count(), 0);
    follow_[trie_.start()] = set_of(kEndClass);
    for (const StateId state : states_below_roots(trie_) | std::views::reverse) {
      const Label label = trie_.label(state);
      rest_[trie_.parent(state)] |= first(label) | (trie_.is_nullable(label) ? rest_[state] : 0);
      if (!trie_.is_terminal(label)) {
        follow_[label] |= rest_[state];
      }
    }
    spread_bits(right_corners_, follow_, budget_);
  }

  // Turns 64 states' sets of classes into `count` classes' sets of states.
  void fill_words(std::size_t word, std::size_t count) {
    Square starts{};
    Square ends{};
    Square continues{};
    const auto begin = static_cast<StateId>(64 * word);
    const StateId end = std::min(begin + 64, trie_.size());
    for (StateId state = std::max(begin, trie_.nonterminal_count()); state < end; ++state) {
      const std::uint64_t follow = follow_[trie_.head(state)];
      starts[state % 64] = trie_.is_terminal(trie_.label(state)) ? 0 : first_[trie_.label(state)];
      ends[state % 64] = trie_.is_final(state) ? follow : 0;
      continues[state % 64] = rest_[state] | (vanishing_tails_[state] ? follow : 0);
    }
    transpose(starts);
    transpose(ends);
    transpose(continues);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t index = (first_class_ + i) * table_.row_words_ + word;
      boost::endian::store_little_u64(&table_.starts_[8 * index], starts[i]);
      table_.prospects_[2 * index] = (ends[i] & kLowHalf) | continues[i] << 32;
      table_.prospects_[2 * index + 1] = ends[i] >> 32 | (continues[i] & ~kLowHalf);
    }
  }

  Lookahead &table_;
  const Trie &trie_;
  Budget &budget_;
  std::vector<bool> vanishing_tails_;
  std::vector<StateId> openings_;
  Graph left_corners_;
  Graph right_corners_;
  std::size_t first_class_ = 0;
  std::vector<std::uint64_t> first_;   // by nonterminal
  std::vector<std::uint64_t> follow_;  // by nonterminal
  std::vector<std::uint64_t> rest_;    // by state: what the rest of a body can begin with
};

Lookahead::Lookahead(const Trie &trie, SymbolId unknown_token, Budget &budget)
    : row_words_((trie.size() + std::size_t{63}) / 64),
      class_of_(unknown_token + std::size_t{1}, kEndClass) {
  const std::size_t class_count = classify_tokens(trie, budget);
  starts_.resize(8 * (class_count * row_words_ + 1));  // A load may reach past the last row.
  prospects_.resize(2 * class_count * row_words_);
  Builder builder(*this, trie, budget);
  for (std::size_t first = 0; first < class_count; first += 64) {
    builder.fill_rows(first, std::min<std::size_t>(64, class_count - first));
  }
}

// Tokens are alike if the same states take them. A hash of those states tells well enough, since
// any tokens may share a class. Returns the number of classes.
std::size_t Lookahead::classify_tokens(const Trie &trie, Budget &budget) {
  std::vector<std::uint64_t> hashes(class_of_.size());
  for (const StateId state : states_below_roots(trie)) {
    if (trie.is_terminal(trie.label(state))) {
      std::uint64_t &hash = hashes[trie.symbol(trie.label(state))];
      hash = (std::rotl(hash, 23) + trie.parent(state) + 1) * 0x9E3779B97F4A7C15;
    }
  }
  const std::size_t affordable = kTableBytes / (3 * row_words_ * sizeof(std::uint64_t));
  const std::size_t room = std::clamp(affordable, kMinClasses, kMaxClasses) - kFirstTokenClass;
  FlatMap kinds(budget);
  for (SymbolId token = 0; token < hashes.size(); ++token) {
    if (hashes[token] != 0) {
      const auto fresh = static_cast<std::uint32_t>(kinds.size());
      const std::uint32_t kind = kinds.try_emplace(hashes[token], fresh).first;
      class_of_[token] = static_cast<TokenClass>(kFirstTokenClass + kind % room);
    }
  }
  return kFirstTokenClass + std::min(kinds.size(), room);
}

}  // namespace intarsia::context_free
