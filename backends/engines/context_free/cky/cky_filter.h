// The rows in which a label is worth having, judged by the tokens to their left. It stands in for
// the prediction that a chart filled from the right cannot have, and rules out no parse.
//
// A nonterminal must suit the token before it. A tail must also come after a row that suits its
// parent: exactly one row after if a word lies between, so a run of words is matched whole.
#pragma once

#include <array>
#include <cstdint>

#include "backends/engines/context_free/cky/cky_grammar.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class CkyFilter {
 public:
  CkyFilter(const CkyGrammar &grammar, Budget &budget);

  void begin(const Lattice &lattice);

  // The questions below concern this row.
  void move_to(std::uint32_t row);

  [[nodiscard]] bool allows(CkyLabel label) const { return (rows_[label] & row_) != 0; }

  // Whether the right part of a pair is of use here.
  [[nodiscard]] bool allows_split(const CkyRule &pair) const {
    const Rows here = (grammar_.last[pair.left] & arrival_) != 0 ? row_ : 0;
    return (splits(pair) & here) != 0;
  }

 private:
  // Rows are judged in bands, a bit for each. Any row of a band to the left may suit.
  using Rows = std::uint64_t;
  static constexpr std::uint32_t kBandRows = 64;
  static constexpr std::uint32_t kNoBand = UINT32_MAX;

  [[nodiscard]] Rows splits(const CkyRule &pair) const {
    const Rows begins = rows_[pair.head];
    const Rows to_the_left = band_ > 0 ? 1 : 0;
    const Rows next = begins << 1 | to_the_left;
    return next | (-next & (grammar_.is_word[pair.left] != 0 ? after_a_word_ : ~Rows{0}));
  }

  void judge_band();

  const CkyGrammar &grammar_;
  Budget &budget_;
  Vec<Codes> arrivals_;    // by vertex: of the tokens that end there
  Rows after_a_word_ = 0;  // all, unless every reading has one piece
  std::uint32_t band_ = kNoBand;
  // For each byte of a set of codes and each value of it, the rows after a token with such a code.
  Vec<std::array<Rows, 256>> tables_;
  Vec<Rows> rows_;  // by label
  Rows row_ = 0;
  Codes arrival_ = 0;
};

}  // namespace intarsia::context_free
