// For each token, the states that are worth visiting when it comes next, as bit sets.
//
// Tokens that the grammar treats alike share a class, and a class has its rows of bits. Where the
// rows would take too much memory, unlike tokens share a class too. That sets more bits, which
// costs time and never changes an answer.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <boost/endian/conversion.hpp>

#include "backends/engines/context_free/trie.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// What one class of tokens allows. It allows nothing of a root state.
class Filter {
 public:
  struct Prospects {
    bool ends;       // a body ends at the state, and the token can follow its head
    bool continues;  // a longer body can take the token, or end before it
  };

  // `starts` has a bit for each state. A word of `prospects` has `ends` for 32 states in its low
  // half, and `continues` in its high half.
  Filter(const unsigned char *starts, const std::uint64_t *prospects)
      : starts_(starts), prospects_(prospects) {}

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
};

class Lookahead {
 public:
  // `unknown_token` is the highest that a token can be, and is in no production.
  Lookahead(const Trie &trie, SymbolId unknown_token, Budget &budget);

  [[nodiscard]] Filter before(SymbolId token) const { return row(class_of_[token]); }
  [[nodiscard]] Filter at_end() const { return row(kEndClass); }
  [[nodiscard]] Filter before_anything() const { return row(kAnyClass); }

 private:
  class Builder;
  using TokenClass = std::uint16_t;

  static constexpr TokenClass kAnyClass = 0;  // holds every token, and the end
  static constexpr TokenClass kEndClass = 1;  // also of tokens that are in no production
  static constexpr TokenClass kFirstTokenClass = 2;

  [[nodiscard]] Filter row(TokenClass number) const {
    return {&starts_[8 * row_words_ * number], &prospects_[2 * row_words_ * number]};
  }
  std::size_t classify_tokens(const Trie &trie, Budget &budget);

  std::size_t row_words_;  // of 64 states each
  std::vector<TokenClass> class_of_;
  std::vector<unsigned char> starts_;
  std::vector<std::uint64_t> prospects_;
};

}  // namespace intarsia::context_free
