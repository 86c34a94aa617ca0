// A context-free grammar in which every production has two parts.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::generate {

// A symbol keeps its number. Then come the empty string, and the nodes that were made up.
using Node = std::uint32_t;

struct Production {
  Node head = 0;
  Node left = 0;
  Node right = 0;
  double weight = 1;
};

struct BinaryGrammar {
  Node start = 0;
  Node empty = 0;  // derives only the empty string, and fills the parts that a short rule lacks
  Node node_count = 0;
  Vec<Node> tokens;  // the nodes that derive only themselves
  Vec<Production> productions;
};

// The rules with their contexts dropped. If a rule replaces several symbols, each of those counts
// as a token: where no rule shortens, it stands for at least one.
BinaryGrammar binarize(const RuleSet &grammar, std::span<const Rule> rules, Budget &budget);

// Keeps the strings that stand between the markers, and takes the markers off.
void strip_markers(BinaryGrammar &grammar, Markers markers, Budget &budget);

// A grammar for the same language less the empty string, without weights. In it, `empty` is only
// ever a right part, and no node derives itself alone.
BinaryGrammar proper_form(const BinaryGrammar &grammar, Budget &budget);

// Lengths can double with each rule, so they stop growing at kVast.
using Length = std::uint32_t;
inline constexpr Length kVast = Length{1} << 30;
inline constexpr Length kNoString = UINT32_MAX;

inline Length joined(Length a, Length b) {
  return a == kNoString || b == kNoString ? kNoString : std::min(a + b, kVast);
}

// A shortest string of each node, by Knuth's generalization of Dijkstra's algorithm.
struct Shortest {
  Shortest(const BinaryGrammar &grammar, Budget &budget);

  [[nodiscard]] Length of(const Production &production) const {
    return joined(length[production.left], length[production.right]);
  }

  Vec<Length> length;
  Vec<const Production *>
      choices;  // the one that gives it, for each head, after those of its parts
};

}  // namespace intarsia::generate
