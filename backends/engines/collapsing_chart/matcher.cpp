#include "backends/engines/collapsing_chart/matcher.h"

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
  for (Node opening = state; opening != kNone; opening = trie_.next_skipped_to(opening, state)) {
    meter_.spend(4 + edges.size());
    for (const Edge edge : edges) {
      if (const Node node = trie_.child(opening, labels_[edge.label].symbol); node != kNone) {
        if (trie_[node].after_keeping != kNone) {
          moves.push_back({edge.label, kNone, trie_[node].after_keeping, edge.target});
        }
        arrive(node, edge, moves);
      }
    }
  }
  while (!items_.empty()) {
    const Item item = items_.back();
    items_.pop_back();
    const std::span<const Edge> onward = vertices_.edges(item.vertex);
    meter_.spend(4 + onward.size());
    for (const Edge edge : onward) {
      if (const Node node = trie_.child(item.node, labels_[edge.label].symbol); node != kNone) {
        arrive(node, edge, moves);
      }
    }
  }
}

void Matcher::arrive(Node read, Edge edge, Vec<Move> &moves) {
  for (Node node = read; node != kNone; node = trie_.next_skipped_to(node, read)) {
    stand_at(node, edge, moves);
  }
}

// The edge is the last that was read.
void Matcher::stand_at(Node node, Edge edge, Vec<Move> &moves) {
  meter_.spend(1);
  const RuleTrie::NodeData &data = trie_[node];
  const bool leads_on = data.children != 0 || data.reductions != kNone;
  if (!leads_on || !seen_.try_emplace(pair_key(node, edge.target), 0).second) {
    return;
  }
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
