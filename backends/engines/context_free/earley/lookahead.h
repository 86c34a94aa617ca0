// For each token, the states that are worth visiting when it comes next, as bit sets.
//
// Tokens that the grammar treats alike share a class, and a class has its row of bits. Where the
// rows would take too much memory, unlike tokens share a class too. That sets more bits, which
// costs time and never changes an answer. A vertex of a lattice gets the union of its readings'
// rows.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include <boost/endian/conversion.hpp>

#include "backends/engines/context_free/earley/right_recursion.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// What one class of tokens allows. It allows nothing of a root state.
class Filter {
 public:
  struct Prospects {
    bool ends;       // a body ends at the state, and the token can follow its head
    bool continues;  // a longer body can take the token, or end before it
  };

  // For each 64 states a row has three words, and at its end come the blocked tails. The first
  // third has a bit for each state, little-endian. A word of the rest has `ends` for 32 states in
  // its low half, and `continues` in its high half.
  explicit Filter(std::span<const std::uint64_t> row)
      : starts_(reinterpret_cast<const unsigned char *>(row.data())),
        prospects_(row.data() + row.size() / 3),
        blocked_tails_(row.back()) {}

  // The nullable tails (right_recursion.h) that can begin with the token.
  [[nodiscard]] Tails blocked_tails() const { return blocked_tails_; }

  [[nodiscard]] Prospects prospects(StateId state) const {
    const std::uint64_t word = prospects_[state / 32] >> state % 32;
    return {(word & 1) != 0, (word >> 32 & 1) != 0};
  }

  // Visits the states in the range whose label is a nonterminal that can begin with the token.
  template <class Visit>
  void for_each_start(StateRange states, Visit visit) const {
    // A load from any byte holds this many bits, so most ranges take just one.
    constexpr StateId kStride = 56;
    StateId first = *states.begin();
    do {
      const StateId count = std::min(*states.end() - first, kStride);
      const std::uint64_t word = boost::endian::load_little_u64(starts_ + first / 8) >> first % 8;
      for (auto bits = word & ((std::uint64_t{1} << count) - 1); bits != 0; bits &= bits - 1) {
        visit(first + std::countr_zero(bits));
      }
      first += kStride;
    } while (first < *states.end());
  }

 private:
  const unsigned char *starts_;
  const std::uint64_t *prospects_;
  Tails blocked_tails_;
};

class Lookahead {
 public:
  using TokenClass = std::uint16_t;

  // The budget outlives the table.
  Lookahead(const Trie &trie, const RightRecursion &recursion, SymbolId token_id_count,
            Budget &budget);

  [[nodiscard]] Filter before(SymbolId token) const { return Filter(row(class_of(token))); }
  [[nodiscard]] Filter at_end() const { return Filter(row(kEndClass)); }
  [[nodiscard]] Filter before_anything() const { return Filter(row(kAnyClass)); }

  // Whether any class holds unlike tokens.
  [[nodiscard]] bool shares_classes() const { return shares_classes_; }

  [[nodiscard]] TokenClass class_of(SymbolId token) const { return class_of_[token]; }
  [[nodiscard]] std::span<const std::uint64_t> row(TokenClass number) const {
    return {&rows_[row_size() * number], row_size()};
  }

 private:
  class Builder;

  static constexpr TokenClass kAnyClass = 0;  // holds every token, and the end
  static constexpr TokenClass kEndClass = 1;  // also of tokens that are in no production
  static constexpr TokenClass kFirstTokenClass = 2;

  [[nodiscard]] std::size_t row_size() const { return 3 * state_words_ + 1; }
  std::size_t classify_tokens(const Trie &trie, Budget &budget);

  std::size_t state_words_;  // of 64 states each
  bool shares_classes_ = false;
  Vec<TokenClass> class_of_;
  Vec<std::uint64_t> rows_;
};

// Makes the filters for the vertices of a lattice.
class FilterUnion {
 public:
  FilterUnion(const Lookahead &lookahead, Budget &budget)
      : lookahead_(lookahead),
        budget_(budget),
        classes_(&budget),
        merged_(&budget),
        row_(&budget) {}

  // Allows what any of the readings does. Valid until the next call.
  Filter before(Readings readings);

 private:
  const Lookahead &lookahead_;
  Budget &budget_;
  Vec<Lookahead::TokenClass> classes_;
  Vec<Lookahead::TokenClass> merged_;  // those whose union `row_` is
  Vec<std::uint64_t> row_;
};

}  // namespace intarsia::context_free
