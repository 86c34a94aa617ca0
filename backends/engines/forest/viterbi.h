// The heaviest tree under every node of a forest.
#pragma once

#include <array>
#include <cstdint>
#include <limits>

#include "backends/engines/forest/forest.h"

namespace intarsia {

// A tree under some node: an alternative, and which tree of each child, by rank from the heaviest.
struct RankedTree {
  double log_weight = -std::numeric_limits<double>::infinity();
  Alternative alternative;
  std::uint32_t index = 0;  // of the alternative among the node's
  std::array<std::uint32_t, 2> ranks{};
  float size = 0;  // in nodes, of which there may be more than any integer holds
};

// A cycle of weight one makes endless ties. Those go to the smaller tree: if they went round the
// cycle again and again, N trees would have N squared nodes where far fewer will do.
struct RanksAfter {
  bool by_size;

  bool operator()(const RankedTree &a, const RankedTree &b) const {
    return by_size && a.log_weight == b.log_weight ? a.size > b.size : a.log_weight < b.log_weight;
  }
};

// Indexed by node, for those that the root reaches. Throws Unavailable if a cycle adds weight.
Vec<RankedTree> viterbi(Forest &forest, ForestNode root, Budget &budget);

}  // namespace intarsia
