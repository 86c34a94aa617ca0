#include "backends/engines/context_free/earley/lookahead.h"

#include <algorithm>
#include <functional>
#include <span>

#include "backends/engines/context_free/earley/first_and_follow.h"
#include "proto/base/bits.h"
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

}  // namespace

// Fills the rows of 64 classes at a time, with a word for each set of those.
class Lookahead::Builder {
 public:
  Builder(Lookahead &table, const Trie &trie, const RightRecursion &recursion, Budget &budget)
      : table_(table),
        trie_(trie),
        recursion_(recursion),
        budget_(budget),
        sets_(trie, recursion, budget) {}

  void fill_rows(std::size_t first_class, std::size_t count) {
    first_class_ = first_class;
    sets_.work_out(ClassBits{table_.class_of_, first_class});
    for (std::size_t word = 0; word < table_.state_words_; ++word) {
      fill_words(word, count);
    }
    block_tails();
  }

 private:
  // Sums a set of tokens up as their classes among the 64 from `first` on.
  struct ClassBits {
    std::span<const TokenClass> class_of;
    std::size_t first;

    [[nodiscard]] std::uint64_t bit(std::size_t number) const {
      return number - first < 64 ? std::uint64_t{1} << (number - first) : 0;
    }
    [[nodiscard]] std::uint64_t of(SymbolId token) const {
      return bit(class_of[token]) | bit(kAnyClass);
    }
    [[nodiscard]] std::uint64_t of_end() const { return bit(kEndClass) | bit(kAnyClass); }
    static std::uint64_t join(std::uint64_t a, std::uint64_t b) { return a | b; }
    static constexpr auto spread = spread_bits;
  };

  // Turns 64 states' sets of classes into `count` classes' sets of states.
  void fill_words(std::size_t word, std::size_t count) {
    budget_.spend(512);
    BitSquare starts{};
    BitSquare ends{};
    BitSquare continues{};
    const auto begin = static_cast<StateId>(64 * word);
    const StateId end = std::min(begin + 64, trie_.size());
    for (StateId state = std::max(begin, trie_.nonterminal_count()); state < end; ++state) {
      const std::uint64_t follow = sets_.follow(trie_.head(state));
      starts[state % 64] =
          trie_.is_terminal(trie_.label(state)) ? 0 : sets_.first(trie_.label(state));
      ends[state % 64] = trie_.is_final(state) ? follow : 0;
      continues[state % 64] = sets_.rest(state) | (trie_.has_nullable_tail(state) ? follow : 0);
    }
    transpose_bits(starts);
    transpose_bits(ends);
    transpose_bits(continues);
    for (std::size_t i = 0; i < count; ++i) {
      const std::span<std::uint64_t> bits = row(i);
      const std::size_t prospects = table_.state_words_ + 2 * word;
      bits[word] = boost::endian::native_to_little(starts[i]);
      bits[prospects] = (ends[i] & kLowHalf) | continues[i] << 32;
      bits[prospects + 1] = ends[i] >> 32 | (continues[i] & ~kLowHalf);
    }
  }

  void block_tails() {
    for (const StateId state : trie_.states_below_roots()) {
      const Tails tail = recursion_.tail(state);
      for (auto classes = tail != 0 ? sets_.rest(state) : 0; classes != 0; classes &= classes - 1) {
        budget_.spend();
        row(std::countr_zero(classes)).back() |= tail;
      }
    }
  }

  // Of one of the classes at hand.
  std::span<std::uint64_t> row(std::size_t index) {
    return {&table_.rows_[table_.row_size() * (first_class_ + index)], table_.row_size()};
  }

  Lookahead &table_;
  const Trie &trie_;
  const RightRecursion &recursion_;
  Budget &budget_;
  FirstAndFollow sets_;
  std::size_t first_class_ = 0;
};

Lookahead::Lookahead(const Trie &trie, const RightRecursion &recursion, SymbolId token_id_count,
                     Budget &budget)
    : state_words_((trie.size() + std::size_t{63}) / 64),
      class_of_(token_id_count, kEndClass, &budget),
      rows_(&budget) {
  const std::size_t class_count = classify_tokens(trie, budget);
  rows_.resize(class_count * row_size());
  Builder builder(*this, trie, recursion, budget);
  for (std::size_t first = 0; first < class_count; first += 64) {
    builder.fill_rows(first, std::min<std::size_t>(64, class_count - first));
  }
}

// Tokens are alike if the same states take them. A hash of those states tells well enough, since
// any tokens may share a class. Returns the number of classes.
std::size_t Lookahead::classify_tokens(const Trie &trie, Budget &budget) {
  Vec<std::uint64_t> hashes(class_of_.size(), &budget);
  for (const StateId state : trie.states_below_roots()) {
    if (trie.is_terminal(trie.label(state))) {
      std::uint64_t &hash = hashes[trie.symbol(trie.label(state))];
      hash = (std::rotl(hash, 23) + trie.parent(state) + 1) * 0x9E3779B97F4A7C15;
    }
  }
  const std::size_t affordable = kTableBytes / (row_size() * sizeof(std::uint64_t));
  const std::size_t room = std::clamp(affordable, kMinClasses, kMaxClasses) - kFirstTokenClass;
  FlatMap kinds(budget);
  for (SymbolId token = 0; token < hashes.size(); ++token) {
    if (hashes[token] != 0) {
      const auto fresh = static_cast<std::uint32_t>(kinds.size());
      const std::uint32_t kind = kinds.try_emplace(hashes[token], fresh).first;
      class_of_[token] = static_cast<TokenClass>(kFirstTokenClass + kind % room);
    }
  }
  shares_classes_ = kinds.size() > room;
  return kFirstTokenClass + std::min(kinds.size(), room);
}

Filter FilterUnion::before(Readings readings) {
  budget_.spend(4 * readings.size());
  classes_.clear();
  for (const Reading &reading : readings) {
    classes_.push_back(lookahead_.class_of(reading.terminal));
  }
  std::ranges::sort(classes_);
  classes_.erase(std::unique(classes_.begin(), classes_.end()), classes_.end());
  if (classes_.size() < 2) {
    return classes_.empty() ? lookahead_.at_end() : Filter(lookahead_.row(classes_.front()));
  }
  if (classes_ != merged_) {
    const auto first = lookahead_.row(classes_.front());
    budget_.spend(classes_.size() * first.size() / 4);
    row_.assign(first.begin(), first.end());
    for (const Lookahead::TokenClass number : std::span(classes_).subspan(1)) {
      std::ranges::transform(row_, lookahead_.row(number), row_.begin(), std::bit_or());
    }
    merged_.swap(classes_);
  }
  return Filter(row_);
}

}  // namespace intarsia::context_free
