// Context-free grammars in which every production has two parts.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>

#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

using Node = SymbolId;

// Fills the parts that a short rule lacks, and derives only the empty string. It has the number
// after the grammar's own symbols, which is in no rule.
inline Node empty_node(const Cfg &grammar) { return grammar.origin().symbol_count(); }

inline Node left_part(const Production &production) { return production.body[0]; }
inline Node right_part(const Production &production) { return production.body[1]; }

// The rules that rewrite one nonterminal, with their contexts dropped. If markers are given, it
// keeps the strings that stand between them, and takes them off.
Cfg binarize(const RuleSet &grammar, std::span<const Rule> rules, std::optional<Markers> markers,
             Budget &budget);

// A grammar for the same language less the empty string, without weights. In it, the empty node is
// only ever a right part, and no node derives itself alone.
Cfg proper_form(const Cfg &grammar, Budget &budget);

// Lengths can double with each rule, so they stop growing at kVast.
using Length = std::uint32_t;
inline constexpr Length kVast = Length{1} << 30;
inline constexpr Length kNoString = UINT32_MAX;

inline Length joined(Length a, Length b) {
  return a == kNoString || b == kNoString ? kNoString : std::min(a + b, kVast);
}

// A shortest string of each node, by Knuth's generalization of Dijkstra's algorithm.
struct Shortest {
  // `tokens` count as terminals too.
  Shortest(const Cfg &grammar, Budget &budget, Symbols tokens = {});

  [[nodiscard]] Length of(const Production &production) const {
    return joined(length[left_part(production)], length[right_part(production)]);
  }

  Vec<Length> length;
  Vec<const Production *>
      choices;  // the one that gives it, for each head, after those of its parts
};

}  // namespace intarsia::generate
