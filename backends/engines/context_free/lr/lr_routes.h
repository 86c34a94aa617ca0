// Every way through a move of the LR machine, where the trace knows only one, with what each action
// says of the written order, in the words of WrittenOrder.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "backends/engines/context_free/lr/lr_step.h"
#include "backends/engines/context_free/lr/lr_trace.h"
#include "backends/engines/context_free/order/written_order.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

class LrRoutes {
 public:
  // As in lr_trace.h, each entry of a stack has a slot, for the words before its first terminal.
  static constexpr std::uint32_t kOpenSlot = UINT32_MAX;

  // A stack within a move. Its number is higher than those of the stacks that lead to it.
  using Point = std::uint32_t;

  // The edges that have been undone within a move, from a stack after it back to some point.
  using Route = std::uint32_t;
  static constexpr Route kNoEdges = 0;

  static constexpr std::uint32_t kNoLink = UINT32_MAX;

  struct Edge {
    LrStep::Action action;  // `from` is a point
    std::uint32_t source;   // if it is from nothing: the stack's number in the set before the move
    double log_weight;      // of a rule
    std::uint32_t first_word;
    std::uint32_t slot_words;      // for the head's slot, and then one for each further symbol
    std::uint32_t trailing_words;  // which come after the body, last first
  };

  struct Move {
    std::uint32_t first_result;
    std::uint32_t advance;  // in vertices
    bool has_cycle;         // if so, its points are in no order
  };

  // The only route to a stack after a move, with each row of edges that closes no slot made one.
  struct Shortcut {
    std::uint32_t link = kNoLink;
    std::uint32_t source = 0;
    std::uint32_t first_edge = 0;
    std::uint32_t edge_count = 0;
  };

  LrRoutes(const WrittenOrder &order, Budget &budget);

  // For the step that has just been run.
  Move add_move(const LrStep &step);

  [[nodiscard]] Point result(const Move &move, std::uint32_t stack) const {
    return results_[move.first_result + stack];
  }
  [[nodiscard]] std::span<const Edge> edges_into(Point point) const {
    return {edges_.begin() + first_edges_[point], edges_.begin() + first_edges_[point + 1]};
  }
  [[nodiscard]] Words slot_words(const Edge &edge) const {
    return {words_.begin() + edge.first_word, edge.slot_words};
  }
  [[nodiscard]] Words trailing_words(const Edge &edge) const {
    return {words_.begin() + edge.first_word + edge.slot_words, edge.trailing_words};
  }

  Route extend(Route route, const Edge &edge) {
    const auto index = static_cast<std::uint32_t>(&edge - edges_.begin());
    const auto [longer, is_new] = extensions_.try_emplace(pair_key(route, index), routes_.size());
    if (is_new) {
      routes_.push({route, index});
    }
    return longer;
  }

  // The trace's link for a route that has come to a stack before the move.
  std::uint32_t link_of(Route route, LrTrace &trace) {
    return routes_[route].link != kNoLink ? routes_[route].link : add_link(route, trace);
  }

  // It has no link if there are several routes.
  Shortcut shortcut(const Move &move, std::uint32_t stack, LrTrace &trace) {
    std::optional<Shortcut> &known = shortcuts_[move.first_result + stack];
    return known ? *known : known.emplace(add_shortcut(result(move, stack), trace));
  }
  [[nodiscard]] std::span<const Edge> edges_of(Shortcut shortcut) const {
    return {joined_edges_.begin() + shortcut.first_edge, shortcut.edge_count};
  }

 private:
  struct LastEdge {
    Route before;
    std::uint32_t edge;
    std::uint32_t link = kNoLink;
  };

  void add_edge(LrStep::Action action, std::uint32_t parser);
  std::uint32_t add_link(Route route, LrTrace &trace);
  Shortcut add_shortcut(Point point, LrTrace &trace);
  void join_edges(Vec<const Edge *> &row);

  const WrittenOrder &order_;
  Budget &budget_;
  PodVector<Point> results_;
  PodVector<std::uint32_t> first_edges_;  // by point, and one more
  PodVector<Edge> edges_;
  PodVector<std::uint32_t> words_;
  PodVector<LastEdge> routes_;
  FlatMap extensions_;                      // by route and edge
  Vec<std::optional<Shortcut>> shortcuts_;  // as `results_`
  PodVector<Edge> joined_edges_;
};

}  // namespace intarsia::context_free
