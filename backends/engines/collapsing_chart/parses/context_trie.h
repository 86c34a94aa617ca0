// What the contexts on one side of a sentence's rules can tell apart.
//
// Strings are read outwards from the symbol that a rule rewrites. The trie holds every stretch of
// every context. A demand is the part of a context that has not been found yet. A face is what a
// run of symbols shows to contexts that come from that side: its longest beginning that is in the
// trie, and whether that is the whole run, so that a context may go on past it.
#pragma once

#include <cstdint>

#include "backends/engines/collapsing_chart/chart/numbers.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

using Demand = std::uint32_t;  // a node
using Face = std::uint32_t;    // twice a node, and one more if it is the whole run

inline constexpr Demand kNoDemand = 0;
inline constexpr Face kOpaque = 0;  // meets no demand, and lets none past

enum class Hand : std::uint8_t { kLeft, kRight };

class ContextTrie {
 public:
  ContextTrie(Hand hand, Budget &budget);

  // Adds a context as it is written, which looks outwards from the position.
  Demand add(Symbols context, std::uint32_t position);

  // The rest are for when all have been added.

  // Of a symbol whose end towards the rule is at the position.
  [[nodiscard]] Face face_of(SymbolId symbol, std::uint32_t position, bool may_be_passed) const;
  [[nodiscard]] Face face_of_nothing() const { return face(kRoot, true); }
  [[nodiscard]] Face face_of_both(Face nearer, Face further) const;

  // What is left of a demand once it has passed the face, or kNone if the face contradicts it.
  [[nodiscard]] Demand after(Demand demand, Face passed) const;

 private:
  static constexpr std::uint32_t kRoot = 0;

  struct Node {
    std::uint32_t begin = 0;  // of its string in `strings_`
    std::uint32_t size = 0;
    bool has_children = false;
    bool is_context = false;
  };

  // Past a string that no context goes on from, it makes no difference what follows.
  [[nodiscard]] Face face(std::uint32_t node, bool is_whole) const {
    return 2 * node + (is_whole && nodes_[node].has_children ? 1 : 0);
  }
  [[nodiscard]] Symbols string_of(std::uint32_t node) const {
    return Symbols(strings_).subspan(nodes_[node].begin, nodes_[node].size);
  }

  // Goes down as far as the trie spells the string.
  [[nodiscard]] std::uint32_t walk(std::uint32_t node, Symbols string) const;
  std::uint32_t insert_from(std::uint32_t begin);

  Hand hand_;
  Budget &budget_;
  Vec<SymbolId> strings_;
  Vec<Node> nodes_;
  FlatMap children_;  // (node, symbol) -> node
  FlatMap sought_;    // (symbol, position); the position is kNone past a context's first symbol
};

}  // namespace intarsia::chart
