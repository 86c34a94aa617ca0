#include "proto/base/graph.h"

#include <deque>
#include <utility>

namespace intarsia {
namespace {

// The vertices in the order in which a depth-first search finishes them.
Vec<std::uint32_t> finishing_order(const Graph &graph, Budget &budget) {
  Vec<std::uint32_t> order(&budget);
  Vec<bool> entered(graph.key_count(), false, &budget);
  Vec<std::pair<std::uint32_t, std::size_t>> path(&budget);  // with the number of edges followed
  const auto enter = [&](std::uint32_t vertex) {
    if (!entered[vertex]) {
      entered[vertex] = true;
      path.emplace_back(vertex, 0);
    }
  };
  for (std::uint32_t root = 0; root < graph.key_count(); ++root) {
    for (enter(root); !path.empty(); budget.spend()) {
      auto &[vertex, followed] = path.back();
      if (followed < graph[vertex].size()) {
        enter(graph[vertex][followed++]);
      } else {
        order.push_back(vertex);
        path.pop_back();
      }
    }
  }
  return order;
}

}  // namespace

void mark_from(const Graph &graph, std::uint32_t root, Vec<bool> &marked, Budget &budget) {
  flood(graph, root, budget, [&](std::uint32_t vertex) {
    const bool fresh = !marked[vertex];
    marked[vertex] = true;
    return fresh;
  });
}

// A vertex is queued again only when it gains a bit, so the work is linear in the graph.
void spread_bits(const Graph &graph, std::span<std::uint64_t> bits, Budget &budget) {
  std::pmr::deque<std::uint32_t> queue(&budget);
  Vec<bool> queued(graph.key_count(), false, &budget);
  const auto enqueue = [&](std::uint32_t vertex) {
    if (bits[vertex] != 0 && !queued[vertex]) {
      queued[vertex] = true;
      queue.push_back(vertex);
    }
  };
  for (std::uint32_t vertex = 0; vertex < graph.key_count(); ++vertex) {
    enqueue(vertex);
  }
  for (; !queue.empty(); queue.pop_front()) {
    const std::uint32_t vertex = queue.front();
    queued[vertex] = false;
    budget.spend(graph[vertex].size());
    for (const std::uint32_t next : graph[vertex]) {
      if ((bits[vertex] & ~bits[next]) != 0) {
        bits[next] |= bits[vertex];
        enqueue(next);
      }
    }
  }
}

Graph reversed(const Graph &graph, Budget &budget) {
  return {graph.key_count(), budget, [&](auto add) {
            for (std::uint32_t vertex = 0; vertex < graph.key_count(); ++vertex) {
              for (const std::uint32_t next : graph[vertex]) {
                add(next, vertex);
              }
            }
          }};
}

// Kosaraju's algorithm.
Vec<std::uint32_t> component_leaders(const Graph &graph, Budget &budget) {
  const Vec<std::uint32_t> order = finishing_order(graph, budget);
  const Graph backwards = reversed(graph, budget);
  const auto unled = static_cast<std::uint32_t>(graph.key_count());
  Vec<std::uint32_t> leaders(unled, unled, &budget);
  for (auto leader = order.rbegin(); leader != order.rend(); ++leader) {
    flood(backwards, *leader, budget, [&](std::uint32_t vertex) {
      const bool fresh = leaders[vertex] == unled;
      leaders[vertex] = fresh ? *leader : leaders[vertex];
      return fresh;
    });
  }
  return leaders;
}

}  // namespace intarsia
