// Sets of paths, as a graph in which equal sets are one vertex.
//
// A vertex is an immutable map from labels to vertices, and stands for the label sequences that
// lead from it to kEnd. Since no two vertices have the same map, no two stand for the same set.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/local_maps.h"
#include "backends/engines/collapsing_chart/chart/meter.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

using Vertex = std::uint32_t;

inline constexpr Vertex kNoPaths = 0;  // the empty set, which no edge leads to
inline constexpr Vertex kEnd = 1;      // lies behind the end mark

struct Edge {
  Label label;
  Vertex target;

  friend bool operator==(Edge, Edge) = default;
};

class Vertices {
 public:
  Vertices(Meter &meter, Budget &budget);

  void clear();

  // In order of label. Valid until the next vertex is made.
  [[nodiscard]] std::span<const Edge> edges(Vertex vertex) const {
    return {edges_.data() + starts_[vertex], edges_.data() + starts_[vertex + 1]};
  }

  // Where the label leads, or kNoPaths.
  [[nodiscard]] Vertex follow(Vertex vertex, Label label) const;

  // The vertex with these edges, which are in order of label and not this object's own.
  Vertex intern(std::span<const Edge> edges);

  // The vertex whose paths are those of both.
  Vertex unite(Vertex a, Vertex b) {
    const Vertex known = known_union(a, b);
    return known != kNone ? known : make_union(a, b);
  }

  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }

 private:
  // A union under way: the edges from `base` on in `merged_` cover those before the two cursors.
  struct Merge {
    Vertex a;
    Vertex b;
    std::uint32_t next_of_a;
    std::uint32_t next_of_b;
    std::size_t base;
  };

  [[nodiscard]] Vertex known_union(Vertex a, Vertex b) const {
    if (a == b || a == kNoPaths || b == kNoPaths) {
      return a | b;
    }
    return unions_.find(std::max(a, b), std::min(a, b));
  }

  Vertex make_union(Vertex a, Vertex b);
  void begin_merge(Vertex a, Vertex b);
  bool advance(Merge &merge);

  Meter &meter_;
  Vec<Edge> edges_;                   // those of every vertex, end to end
  Vec<std::uint32_t> starts_;         // where each vertex's edges begin
  LocalMaps<std::uint32_t> by_hash_;  // for each first edge's target, hash -> vertex
  LocalMaps<Vertex> unions_;          // for each vertex, an older one -> their union
  Vec<Merge> merges_;
  Vec<Edge> merged_;
};

}  // namespace intarsia::chart
