// Directed graphs in flat arrays, walked without recursion.
#pragma once

#include <cstdint>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/groups.h"

namespace intarsia {

// For each vertex, those that its edges lead to.
using Graph = Groups<std::uint32_t>;

// Calls `enter` for `root`, and for the successors of each vertex for which it returned true. It
// must return true at most once for a vertex.
template <class Enter>
void flood(const Graph &graph, std::uint32_t root, Budget &budget, Enter enter) {
  Vec<std::uint32_t> open(&budget);
  if (enter(root)) {
    open.push_back(root);
  }
  while (!open.empty()) {
    const std::uint32_t vertex = open.back();
    open.pop_back();
    for (const std::uint32_t next : graph[vertex]) {
      budget.spend();
      if (enter(next)) {
        open.push_back(next);
      }
    }
  }
}

// Marks `root`, and every vertex that it leads to through unmarked ones.
void mark_from(const Graph &graph, std::uint32_t root, Vec<bool> &marked, Budget &budget);

// Adds each vertex's bits to those of every vertex that it reaches.
void spread_bits(const Graph &graph, std::span<std::uint64_t> bits, Budget &budget);

// The same vertices, with every edge turned round.
Graph reversed(const Graph &graph, Budget &budget);

// For each vertex, the one that stands for its strongly connected component.
Vec<std::uint32_t> component_leaders(const Graph &graph, Budget &budget);

}  // namespace intarsia
