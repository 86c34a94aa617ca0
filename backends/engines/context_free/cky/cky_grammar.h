// A weighted grammar in the binary form that the CKY chart needs. Weights are logarithms.
//
// The bodies of each head are factored from the left. A tail stands for all that can follow one
// beginning, so A -> X Y Z becomes A -> X tail, tail -> Y Z, and the rule's weight comes last.
// Chains of unit rules are closed beforehand, which takes their cycles out of the chart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "proto/base/budget.h"
#include "proto/base/groups.h"
#include "proto/grammar/adjacency.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// Numbers the nonterminals, the terminals of longer bodies and the tails, but not the lexicon.
using CkyLabel = std::uint32_t;
inline constexpr CkyLabel kNoCkyLabel = UINT32_MAX;

// A way to make `head`. It has kNoRule if the rule is settled further on, or there is none.
struct CkyRule {
  CkyLabel head = 0;
  CkyLabel left = kNoCkyLabel;
  CkyLabel right = kNoCkyLabel;
  std::uint32_t rule = kNoRule;
  double weight = 0;
};

struct CkyGrammar {
  // None if there is an empty rule, if a cycle of unit rules gains weight, if their chains are
  // too many, or if charts are likely to be sparse. The budget outlives the result.
  static std::optional<CkyGrammar> compile(const Cfg &cfg, Budget &budget);

  explicit CkyGrammar(Budget &budget);

  [[nodiscard]] bool is_nonterminal(CkyLabel label) const { return label < first_terminal; }

  CkyLabel start = 0;
  CkyLabel first_terminal = 0;
  CkyLabel first_tail = 0;  // each is the right part of one pair, and comes after its head
  CkyLabel label_count = 0;
  std::size_t code_count = 0;  // all codes lie in so many low bits

  // By terminal: the heads that it makes alone, its own label among them.
  Groups<CkyRule> lexicon;
  // By `right`.
  Groups<CkyRule> pairs;
  // By `left`, which is the last symbol of a body and so all of a tail.
  Groups<CkyRule> endings;
  // By `head`: its pairs and endings.
  Groups<CkyRule> expansions;
  // By `head`: its unit rules, each of which leads to `left`.
  Groups<CkyRule> units;
  // By `right`: the heaviest chain of those from `head` down to it.
  Groups<CkyRule> chains_up;

  Vec<Codes> of_token;        // by terminal
  Vec<Codes> before;          // by label: the tokens that can come just before it
  Vec<Codes> last;            // by label: those that it can end with
  Vec<std::uint8_t> is_word;  // by label: whether it always derives one terminal
};

}  // namespace intarsia::context_free
