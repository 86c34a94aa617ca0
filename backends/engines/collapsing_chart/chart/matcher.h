// Finds the ways to take one move of the rule automaton along the paths of a vertex.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/chart/rule_trie.h"
#include "backends/engines/collapsing_chart/chart/vertices.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::chart {

// A kept symbol or a segment, read along some path.
struct Move {
  Label written;            // kNone if the move undoes an insertion
  std::uint32_t reduction;  // kNone if the move keeps a symbol
  Node next;                // the state, and
  Vertex rest;              // the vertex, at which the rule goes on
};

class Matcher {
 public:
  Matcher(const RuleTrie &trie, Labels &labels, const Vertices &vertices, Meter &meter,
          Budget &budget);

  // Appends the moves from `state` along the paths that begin with one of the edges. Longer paths
  // that bring the same node to the same vertex are followed once, so the work is at most the
  // number of nodes times the number of edges in reach, however many paths there are.
  void find_moves(Node state, std::span<const Edge> edges, Vec<Move> &moves);

 private:
  // The paper's active edge: part of a body has been read.
  struct Item {
    Node node;
    Vertex vertex;
  };

  bool is_news(Node node, Edge edge) {
    return seen_.try_emplace(pair_key(node, edge.target), 0).second;
  }

  void read_on(Node from, std::span<const Edge> edges, Vec<Move> &moves);
  void skip_from(Node read, Edge edge, Vec<Move> &moves);
  void stand_at(Node node, Edge edge, Vec<Move> &moves);

  const RuleTrie &trie_;
  Labels &labels_;
  const Vertices &vertices_;
  Meter &meter_;
  std::uint32_t begin_ = 0;  // the position of the present search
  FlatMap seen_;
  Vec<Item> items_;
};

}  // namespace intarsia::chart
