#include "backends/engines/collapsing_chart/chart/pruner.h"

#include <span>

namespace intarsia::chart {

Pruner::Pruner(const Labels &labels, Vertices &vertices, Meter &meter, Budget &budget)
    : labels_(labels),
      vertices_(vertices),
      meter_(meter),
      classes_(&budget),
      pruned_(budget),
      visits_(&budget),
      kept_(&budget) {}

void Pruner::reset(const Order *order) {
  order_ = order;
  classes_.clear();
  pruned_.clear();
}

Vertex Pruner::without(Classes banned, Vertex vertex) {
  Vertex result = known_without(banned, vertex);
  if (result == kNone) {
    visits_.push_back({vertex, 0, kept_.size()});
  }
  while (!visits_.empty()) {
    Visit &visit = visits_.back();
    if (!advance(banned, visit)) {
      visits_.push_back({vertices_.edges(visit.vertex)[visit.next].target, 0, kept_.size()});
      continue;
    }
    result = vertices_.intern(std::span(kept_).subspan(visit.base));
    pruned_.try_emplace(visit.vertex, classes_[visit.vertex] & banned, result);
    kept_.resize(visit.base);
    visits_.pop_back();
  }
  return result;
}

// Goes on to the last edge, or stops and says false at one whose target is not pruned yet.
bool Pruner::advance(Classes banned, Visit &visit) {
  for (const std::span<const Edge> edges = vertices_.edges(visit.vertex); visit.next < edges.size();
       ++visit.next) {
    meter_.spend(2);
    const auto [label, target] = edges[visit.next];
    const Vertex left = (class_of(label) & banned) != 0 ? kNoPaths : known_without(banned, target);
    if (left == kNone) {
      return false;
    }
    if (left != kNoPaths) {
      kept_.push_back({label, left});
    }
  }
  return true;
}

// Classifies the vertices made since the last call, in order, as an edge leads to an older one.
void Pruner::classify() {
  for (auto vertex = static_cast<Vertex>(classes_.size()); vertex < vertices_.size(); ++vertex) {
    Classes classes = 0;
    for (const Edge edge : vertices_.edges(vertex)) {
      classes |= class_of(edge.label) | classes_[edge.target];
    }
    classes_.push_back(classes);
  }
}

}  // namespace intarsia::chart
