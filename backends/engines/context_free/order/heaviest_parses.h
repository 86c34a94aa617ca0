// Cuts a SpanForest down to the parses that can be the best: the heaviest that go round no cycle.
//
// Which alternatives a node may take then depends on the names above it that cover the same
// stretch. So a node on a cycle gets a copy for each set of those under which it is met. Every
// alternative that is listed leads to a whole tree, so nobody need backtrack, and only few copies
// are made.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/order/span_forest.h"
#include "backends/engines/forest/viterbi.h"
#include "proto/base/flat_map.h"
#include "proto/base/sequences.h"

namespace intarsia::context_free {

class HeaviestParses {
 public:
  // For the forest as it has just been reset. Throws Unavailable if a cycle adds weight.
  HeaviestParses(SpanForest &forest, const WrittenOrder &order, bool has_weights, Budget &budget);

  // Whether it leaves any alternative out.
  [[nodiscard]] bool cuts() const { return !best_.empty() || order_.has_cycles(); }

  // As SpanForest::expand_group.
  void expand_group(ForestNode node, std::uint32_t group, Vec<Alternative> &alternatives);

 private:
  struct Copy {
    ForestNode original;
    std::uint32_t above;  // in `sets_`
  };

  [[nodiscard]] Copy copy_of(ForestNode node) const;
  [[nodiscard]] bool is_heaviest(ForestNode original, const Alternative &alternative) const;
  [[nodiscard]] bool stays_on_cycle(ForestNode parent, ForestNode child) const;
  std::uint32_t above_children_of(ForestNode node);
  ForestNode copy_under(ForestNode original, std::uint32_t above);
  bool has_tree(ForestNode original, Symbols above);

  SpanForest &forest_;
  const WrittenOrder &order_;
  Budget &budget_;
  Vec<RankedTree> best_;  // empty if all parses weigh the same
  Sequences sets_;        // of symbols, sorted; the first is empty
  Vec<Copy> copies_;
  FlatMap copy_indices_;  // by the copy's node
  FlatMap copy_nodes_;    // by original and set; kNoForestNode if it has no tree there
};

}  // namespace intarsia::context_free
