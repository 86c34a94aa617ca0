#include "backends/engines/context_free/earley/parse_forest.h"

#include <bit>

namespace intarsia::context_free {
namespace {

// How many of the origins lie before the given one. For a processor that may lack the instruction,
// std::popcount is a call into the compiler's library.
constexpr std::uint32_t rank_among(std::uint64_t origins, Position origin) {
  std::uint64_t bits = origins & (bit_of(origin) - 1);
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return static_cast<std::uint32_t>(
      ((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

}  // namespace

ParseForest::ParseForest(const LinkedChart &chart, Budget &budget)
    : chart_(chart),
      budget_(budget),
      nodes_(budget),
      item_nodes_(budget),
      ways_(budget),
      first_ways_(budget),
      reading_nodes_(budget),
      cell_nodes_(budget),
      empty_nodes_(budget) {}

void ParseForest::reset() {
  nodes_.clear();
  item_nodes_.assign(chart_.sets.items().size(), kNoForestNode);
  ways_.clear();
  first_ways_.clear();
  reading_nodes_.assign(chart_.input.is_lattice() ? chart_.input.size() : 0, kNoForestNode);
  cell_nodes_.assign(chart_.leo_items.cell_count(), kNoForestNode);
  empty_nodes_.clear();
  if (chart_.sets.last_column() == 0) {
    empty_node(chart_.trie.start());
  } else {
    item_node(chart_.sets.find(chart_.trie.start(), 0), 0);
  }
}

void ParseForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  const auto [kind, index, from] = nodes_[node];
  switch (kind) {
    case Kind::kItem:
      return expand_item(index, from, alternatives);
    case Kind::kReading:
      return alternatives.push_back({kNoForestNode, kNoForestNode, kNone});
    case Kind::kEmpty:
      return expand_empty(index, alternatives);
    case Kind::kEmpties:
      return alternatives.push_back({empties_node(from, chart_.trie.parent(index)),
                                     empty_node(chart_.trie.label(index)), kNone});
    case Kind::kCell:
      return expand_cell(node, alternatives);
    case Kind::kStep:
      return expand_step(chart_.sets.waiters()[index].move, from, alternatives);
  }
}

double ParseForest::log_weight(ForestNode node, const Alternative &alternative) const {
  if (alternative.label != kNone) {
    return chart_.trie.source(alternative.label).log_weight;
  }
  const bool is_reading =
      alternative.first == alternative.second && nodes_[node].kind == Kind::kReading;
  return is_reading ? chart_.input.lattice().readings()[nodes_[node].index].log_weight : 0;
}

void ParseForest::derive(Tree tree, LeftmostDerivation &derivation) const {
  derivation.start();
  for (std::size_t next = 0; next < tree.size();) {
    const auto &[node, alternative] = tree[next++];
    const auto [kind, index, from] = nodes_[node];
    if (kind == Kind::kReading) {
      derivation.read_to(chart_.input.lattice().readings()[index].to);
    } else if (kind == Kind::kStep) {
      derivation.rewrite(alternative.label);
      if (alternative.first != kNoForestNode) {
        next = put_off_tail(tree, next, derivation);
      }
      derivation.push_symbols(chart_.sets.waiters()[index].move.state);
    } else if (alternative.label != kNone) {
      derivation.apply(alternative.label);
    }
  }
  derivation.finish();
}

// For the choices of a subtree that derives nothing. Gives the index past them.
std::size_t ParseForest::put_off_tail(Tree tree, std::size_t first,
                                      LeftmostDerivation &derivation) const {
  std::size_t end = first;
  for (std::size_t open = 1; open > 0; --open, ++end) {
    budget_.spend();
    open += tree[end].alternative.first != kNoForestNode ? 1 : 0;
    open += tree[end].alternative.second != kNoForestNode ? 1 : 0;
  }
  for (std::size_t i = end; i-- > first;) {
    if (tree[i].alternative.label != kNone) {
      derivation.put_off(tree[i].alternative.label);
    }
  }
  return end;
}

void ParseForest::expand_item(ItemId item, Position origin, Vec<Alternative> &alternatives) {
  if (chart_.links.keep() == Links::Keep::kFirst ||
      std::has_single_bit(chart_.sets.items()[item].origins)) {
    chart_.links.for_each(item, bit_of(origin), [&](const Link &link) {
      alternatives.push_back(alternative(item, link));
    });
    return;
  }
  for (const Way *way = ways(item); way->origins != 0; ++way) {
    budget_.spend();
    if ((way->origins & bit_of(origin)) != 0) {
      alternatives.push_back(way->alternative);
      alternatives.back().first += rank_among(way->origins, origin);
    }
  }
}

const ParseForest::Way *ParseForest::ways(ItemId item) {
  first_ways_.append(chart_.sets.items().size() - first_ways_.size(), kNone);
  if (first_ways_[item] == kNone) {
    first_ways_[item] = ways_.size();
    chart_.links.for_each(item, chart_.sets.items()[item].origins, [&](const Link &link) {
      ways_.push({link.origins, alternative(item, link)});
    });
    ways_.push({});
  }
  return &ways_[first_ways_[item]];
}

// For the lowest of the link's origins.
Alternative ParseForest::alternative(ItemId item, const Link &link) {
  const Item &own = chart_.sets.items()[item];
  const ForestNode last = last_symbol_node(link, chart_.links.column(item));
  if (link.cell != kNone) {
    return {cell_node(link.cell), last, kNone};
  }
  return {prefix_node(link.move, lowest_position(own.block, link.origins)), last,
          chart_.trie.is_root(own.state) ? link.move.state : kNone};
}

void ParseForest::expand_empty(Label nonterminal, Vec<Alternative> &alternatives) {
  const std::span<const StateId> bodies = chart_.trie.empty_bodies(nonterminal);
  for (const StateId body : chart_.links.keep() == Links::Keep::kAll ? bodies : bodies.first(1)) {
    budget_.spend();
    alternatives.push_back({empties_node(nonterminal, body), kNoForestNode, body});
  }
}

void ParseForest::expand_cell(ForestNode node, Vec<Alternative> &alternatives) {
  ForestNode step = node;
  chart_.leo_items.for_each_step(nodes_[node].index, [&](WaiterId, Position, CellId above) {
    alternatives.push_back({above == kNone ? kNoForestNode : cell_node(above), ++step, kNone});
  });
}

void ParseForest::expand_step(Move move, Position origin, Vec<Alternative> &alternatives) {
  for (const StateId end : chart_.recursion.ends(move.state)) {
    budget_.spend();
    alternatives.push_back({empties_node(move.state, end), prefix_node(move, origin), end});
  }
}

ForestNode ParseForest::item_node(ItemId item, Position origin) {
  const auto [origins, block, state] = chart_.sets.items()[item];
  if (item_nodes_[item] == kNoForestNode) {
    item_nodes_[item] = nodes_.size();
    for (std::uint64_t rest = origins; rest != 0; rest &= rest - 1) {
      nodes_.push({Kind::kItem, item, lowest_position(block, rest)});
    }
  }
  return item_nodes_[item] + rank_among(origins, origin);
}

ForestNode ParseForest::reading_node(std::uint32_t reading) {
  if (reading_nodes_[reading] == kNoForestNode) {
    reading_nodes_[reading] = nodes_.size();
    nodes_.push({Kind::kReading, reading, 0});
  }
  return reading_nodes_[reading];
}

ForestNode ParseForest::cell_node(CellId cell) {
  if (cell_nodes_[cell] == kNoForestNode) {
    cell_nodes_[cell] = nodes_.size();
    nodes_.push({Kind::kCell, cell, 0});
    chart_.leo_items.for_each_step(cell, [&](WaiterId waiter, Position origin, CellId /*above*/) {
      nodes_.push({Kind::kStep, waiter, origin});
    });
  }
  return cell_nodes_[cell];
}

ForestNode ParseForest::empty_node(Label nonterminal) {
  const auto [node, absent] = empty_nodes_.try_emplace(pair_key(kNone, nonterminal), nodes_.size());
  if (absent) {
    nodes_.push({Kind::kEmpty, nonterminal, kNone});
  }
  return node;
}

ForestNode ParseForest::empties_node(StateId from, StateId to) {
  if (from == to) {
    return kNoForestNode;
  }
  const auto [node, absent] = empty_nodes_.try_emplace(pair_key(from, to), nodes_.size());
  if (absent) {
    nodes_.push({Kind::kEmpties, to, from});
  }
  return node;
}

// The symbols of a body before the one that is moved over.
ForestNode ParseForest::prefix_node(Move move, Position origin) {
  const bool is_empty = chart_.sets.items()[move.item].state == kNone;
  return is_empty ? empties_node(chart_.trie.head(move.state), chart_.trie.parent(move.state))
                  : item_node(move.item, origin);
}

ForestNode ParseForest::last_symbol_node(const Link &link, Position column) {
  if (link.found != kNone) {
    return item_node(link.found, link.split);
  }
  const Label label = chart_.trie.label(link.move.state);
  if (!chart_.trie.is_terminal(label)) {
    return empty_node(label);
  }
  return chart_.input.is_lattice() ? reading_node(chart_.reading(link, column)) : kNoForestNode;
}

}  // namespace intarsia::context_free
