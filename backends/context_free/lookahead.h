// For each token, the states that are worth visiting when it comes next, as bit sets.
//
// Tokens that the grammar treats alike share a class, and a class has one row of bits. Where the
// rows would take too much memory, unlike tokens share a class too. That sets more bits, which
// costs time and never changes an answer.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "backends/context_free/trie.h"
#include "proto/model/rule_set.h"

namespace intarsia::context_free {

// A bit for each of 64 states. A root has none set.
struct StateBits {
  std::uint64_t starts = 0;     // the state's label is a nonterminal that can begin with the token
  std::uint64_t ends = 0;       // a body ends at the state, and the token can follow its head
  std::uint64_t continues = 0;  // a longer body can take the token, or end before it
};

// One class's row.
class Filter {
 public:
  explicit Filter(const StateBits *row) : row_(row) {}

  [[nodiscard]] bool ends(StateId state) const { return has(row_[state / 64].ends, state); }
  [[nodiscard]] bool continues(StateId state) const {
    return has(row_[state / 64].continues, state);
  }

  // Visits the states in the range whose label can begin with the token.
  template <class Visit>
  void for_each_start(StateRange states, Visit visit) const {
    const StateId end = *states.end();
    for (StateId first = *states.begin(); first < end; first = (first | 63) + 1) {
      std::uint64_t bits = row_[first / 64].starts >> first % 64;
      bits &= end - first < 64 ? (std::uint64_t{1} << (end - first)) - 1 : ~std::uint64_t{0};
      for (; bits != 0; bits &= bits - 1) {
        visit(first + std::countr_zero(bits));
      }
    }
  }

 private:
  static bool has(std::uint64_t word, StateId state) { return (word >> state % 64 & 1) != 0; }

  const StateBits *row_;
};

class Lookahead {
 public:
  // Tokens are numbered below `token_count`.
  Lookahead(const Trie &trie, std::size_t token_count);

  [[nodiscard]] Filter before(SymbolId token) const { return row(class_of_[token]); }
  [[nodiscard]] Filter at_end() const { return row(kEndClass); }
  [[nodiscard]] Filter before_anything() const { return row(kAnyClass); }

 private:
  class Builder;
  using TokenClass = std::uint16_t;

  static constexpr TokenClass kAnyClass = 0;  // holds every token, and the end
  static constexpr TokenClass kEndClass = 1;  // also of tokens that are in no production
  static constexpr TokenClass kFirstTokenClass = 2;

  [[nodiscard]] Filter row(TokenClass number) const { return Filter(&rows_[number * row_size_]); }
  std::size_t classify_tokens(const Trie &trie);

  std::size_t row_size_;
  std::vector<TokenClass> class_of_;
  std::vector<StateBits> rows_;
};

}  // namespace intarsia::context_free
