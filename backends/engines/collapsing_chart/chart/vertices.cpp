#include "backends/engines/collapsing_chart/chart/vertices.h"

#include <algorithm>
#include <bit>

#include "proto/base/flat_map.h"

namespace intarsia::chart {
namespace {

std::uint32_t hash_edges(std::span<const Edge> edges) {
  std::uint64_t hash = 0;
  for (const Edge edge : edges) {
    hash = (std::rotl(hash, 27) ^ pair_key(edge.label, edge.target)) * 0x9E3779B97F4A7C15;
  }
  return static_cast<std::uint32_t>(hash >> 32);
}

}  // namespace

Vertices::Vertices(Meter &meter, Budget &budget)
    : meter_(meter),
      edges_(&budget),
      starts_(&budget),
      by_hash_(budget),
      unions_(budget),
      merges_(&budget),
      merged_(&budget) {}

void Vertices::clear() {
  edges_.clear();
  starts_.assign(kEnd + 2, 0);
  by_hash_.clear();
  unions_.clear();
}

Vertex Vertices::follow(Vertex vertex, Label label) const {
  const std::span<const Edge> all = edges(vertex);
  const auto found = std::ranges::lower_bound(all, label, {}, &Edge::label);
  return found != all.end() && found->label == label ? found->target : kNoPaths;
}

Vertex Vertices::intern(std::span<const Edge> edges) {
  if (edges.empty()) {
    return kNoPaths;
  }
  // Of vertices with one hash, each takes the next key that is free.
  for (std::uint32_t key = hash_edges(edges);; ++key) {
    meter_.spend(4 + edges.size());
    const auto [vertex, is_new] =
        by_hash_.try_emplace(edges.front().target, key, static_cast<Vertex>(size()));
    if (is_new) {
      edges_.insert(edges_.end(), edges.begin(), edges.end());
      starts_.push_back(next_number(edges_.size()));
      return vertex;
    }
    if (std::ranges::equal(edges, this->edges(vertex))) {
      return vertex;
    }
  }
}

Vertex Vertices::make_union(Vertex a, Vertex b) {
  Vertex united = kNoPaths;
  for (begin_merge(a, b); !merges_.empty();) {
    Merge &merge = merges_.back();
    if (!advance(merge)) {
      begin_merge(edges_[merge.next_of_a].target, edges_[merge.next_of_b].target);
      continue;
    }
    united = intern(std::span(merged_).subspan(merge.base));
    unions_.try_emplace(std::max(merge.a, merge.b), std::min(merge.a, merge.b), united);
    merged_.resize(merge.base);
    merges_.pop_back();
  }
  return united;
}

void Vertices::begin_merge(Vertex a, Vertex b) {
  meter_.spend(4 + edges(a).size() + edges(b).size());
  merges_.push_back({a, b, starts_[a], starts_[b], merged_.size()});
}

// Merges to the end, or stops and says false at a shared label whose targets have no union yet.
bool Vertices::advance(Merge &merge) {
  const std::uint32_t end_of_a = starts_[merge.a + 1];
  const std::uint32_t end_of_b = starts_[merge.b + 1];
  while (merge.next_of_a < end_of_a && merge.next_of_b < end_of_b) {
    const Edge of_a = edges_[merge.next_of_a];
    const Edge of_b = edges_[merge.next_of_b];
    Edge edge = of_a.label < of_b.label ? of_a : of_b;
    if (of_a.label == of_b.label) {
      edge.target = known_union(of_a.target, of_b.target);
      if (edge.target == kNone) {
        return false;
      }
    }
    merged_.push_back(edge);
    merge.next_of_a += of_a.label == edge.label ? 1 : 0;
    merge.next_of_b += of_b.label == edge.label ? 1 : 0;
  }
  merged_.insert(merged_.end(), edges_.begin() + merge.next_of_a, edges_.begin() + end_of_a);
  merged_.insert(merged_.end(), edges_.begin() + merge.next_of_b, edges_.begin() + end_of_b);
  return true;
}

}  // namespace intarsia::chart
