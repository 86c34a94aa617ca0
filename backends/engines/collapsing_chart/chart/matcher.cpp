#include "backends/engines/collapsing_chart/chart/matcher.h"

namespace intarsia::chart {

Matcher::Matcher(const RuleTrie &trie, Labels &labels, const Vertices &vertices, Meter &meter,
                 Budget &budget)
    : trie_(trie),
      labels_(labels),
      vertices_(vertices),
      meter_(meter),
      seen_(budget),
      items_(&budget) {}

void Matcher::find_moves(Node state, std::span<const Edge> edges, Vec<Move> &moves) {
  seen_.clear();
  begin_ = labels_[edges.front().label].begin;
  meter_.spend(4 + edges.size());
  for (const Edge edge : edges) {
    if (const Node node = trie_.child(state, labels_[edge.label].symbol); node != kNone) {
      if (trie_[node].after_keeping != kNone) {
        moves.push_back({edge.label, kNone, trie_[node].after_keeping, edge.target});
      }
      stand_at(node, edge, moves);
      if (trie_[node].first_skip != kNone) [[unlikely]] {
        skip_from(node, edge, moves);
      }
    }
  }
  if (trie_[state].first_skip != kNone) [[unlikely]] {
    for (Node node = state; (node = trie_.next_skipped_to(node, state)) != kNone;) {
      read_on(node, edges, moves);
    }
  }
  while (!items_.empty()) {
    const Item item = items_.back();
    items_.pop_back();
    read_on(item.node, vertices_.edges(item.vertex), moves);
  }
}

inline void Matcher::read_on(Node from, std::span<const Edge> edges, Vec<Move> &moves) {
  meter_.spend(4 + edges.size());
  for (const Edge edge : edges) {
    const Node node = trie_.child(from, labels_[edge.label].symbol);
    if (node != kNone && is_news(node, edge)) {
      stand_at(node, edge, moves);
      if (trie_[node].first_skip != kNone) [[unlikely]] {
        skip_from(node, edge, moves);
      }
    }
  }
}

void Matcher::skip_from(Node read, Edge edge, Vec<Move> &moves) {
  for (Node node = read; (node = trie_.next_skipped_to(node, read)) != kNone;) {
    meter_.spend(2);
    if (is_news(node, edge)) {
      stand_at(node, edge, moves);
    }
  }
}

// The edge is the last that was read.
inline void Matcher::stand_at(Node node, Edge edge, Vec<Move> &moves) {
  const RuleTrie::NodeData &data = trie_[node];
  if (data.children != 0) {
    items_.push_back({node, edge.target});
  }
  for (std::uint32_t i = data.reductions; i != kNone; i = trie_.reduction(i).sibling) {
    meter_.spend(4);
    const Reduction &reduction = trie_.reduction(i);
    if (reduction.head == kNone) {
      moves.push_back({kNone, i, reduction.next, edge.target});
    } else if (const Label head =
                   labels_.label_for({reduction.head, begin_, labels_[edge.label].end});
               head != kNone) {
      moves.push_back({head, i, reduction.next, edge.target});
    }
  }
}

}  // namespace intarsia::chart
