// Takes from a vertex the paths that the outline does not allow behind a label.
//
// If a form cannot be derived, neither can any that derives it. So what is left of a closed vertex
// still holds every form that a derivation of the sentence can pass through.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/local_maps.h"
#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/chart/outline.h"
#include "backends/engines/collapsing_chart/chart/vertices.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class Pruner {
 public:
  Pruner(const Labels &labels, Vertices &vertices, Meter &meter, Budget &budget);

  // Forgets the vertices. With no order, nothing is taken from any.
  void reset(const Order *order);

  Vertex allowed_behind(Label label, Vertex vertex) {
    const Classes banned = order_ == nullptr ? 0 : (*order_)[labels_[label].symbol].banned;
    if (banned == 0) {
      return vertex;
    }
    if (vertex >= classes_.size()) {
      classify();
    }
    return (classes_[vertex] & banned) == 0 ? vertex : without(banned, vertex);
  }

 private:
  // A vertex being pruned: the edges from `base` on in `kept_` are left of those before `next`.
  struct Visit {
    Vertex vertex;
    std::uint32_t next;
    std::size_t base;
  };

  Vertex without(Classes banned, Vertex vertex);
  bool advance(Classes banned, Visit &visit);
  void classify();

  [[nodiscard]] Classes class_of(Label label) const { return (*order_)[labels_[label].symbol].own; }

  // kNone if it is still to be worked out.
  [[nodiscard]] Vertex known_without(Classes banned, Vertex vertex) const {
    const Classes found = classes_[vertex] & banned;
    return found == 0 ? vertex : pruned_.find(vertex, found);
  }

  const Labels &labels_;
  Vertices &vertices_;
  Meter &meter_;
  const Order *order_ = nullptr;
  Vec<Classes> classes_;       // for each vertex, those anywhere on its paths
  LocalMaps<Classes> pruned_;  // for each vertex, some of those -> the vertex without them
  Vec<Visit> visits_;
  Vec<Edge> kept_;
};

}  // namespace intarsia::chart
