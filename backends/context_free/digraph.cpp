#include "backends/context_free/digraph.h"

#include <numeric>
#include <queue>

namespace intarsia::context_free {

Digraph::Digraph(std::size_t size, std::span<const Arc> arcs)
    : first_arc_(size + 1), targets_(arcs.size()) {
  for (const Arc &arc : arcs) {
    ++first_arc_[arc.from];
  }
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
  for (const Arc &arc : arcs) {
    targets_[--first_arc_[arc.from]] = arc.to;
  }
}

// A vertex is queued again only when it gains a bit, so the work is linear in the graph.
void Digraph::flood(std::span<std::uint64_t> bits) const {
  std::queue<std::uint32_t> queue;
  std::vector<bool> queued(size());
  const auto enqueue = [&](std::uint32_t vertex) {
    if (bits[vertex] != 0 && !queued[vertex]) {
      queued[vertex] = true;
      queue.push(vertex);
    }
  };
  for (std::uint32_t vertex = 0; vertex < size(); ++vertex) {
    enqueue(vertex);
  }
  for (; !queue.empty(); queue.pop()) {
    const std::uint32_t vertex = queue.front();
    queued[vertex] = false;
    for (const std::uint32_t next : successors(vertex)) {
      if ((bits[vertex] & ~bits[next]) != 0) {
        bits[next] |= bits[vertex];
        enqueue(next);
      }
    }
  }
}

// Removes vertices that no arc enters until there are none. Only a cycle leaves any behind.
bool Digraph::has_cycle() const {
  std::vector<std::uint32_t> entering(size());
  for (const std::uint32_t target : targets_) {
    ++entering[target];
  }
  std::vector<std::uint32_t> removed;
  for (std::uint32_t vertex = 0; vertex < size(); ++vertex) {
    if (entering[vertex] == 0) {
      removed.push_back(vertex);
    }
  }
  for (std::size_t i = 0; i < removed.size(); ++i) {
    for (const std::uint32_t next : successors(removed[i])) {
      if (--entering[next] == 0) {
        removed.push_back(next);
      }
    }
  }
  return removed.size() < size();
}

}  // namespace intarsia::context_free
