#include "backends/engines/context_free/parse_forest.h"

#include <bit>

namespace intarsia::context_free {

ParseForest::ParseForest(const Trie &trie, const Recognizer &recognizer, const Links &links,
                         Budget &budget)
    : trie_(trie),
      sets_(recognizer.sets()),
      leo_items_(recognizer.leo_items()),
      links_(links),
      budget_(budget),
      nodes_(budget),
      item_nodes_(budget),
      chain_nodes_(budget),
      empty_nodes_(budget),
      stack_(budget) {}

void ParseForest::reset() {
  nodes_.clear();
  item_nodes_.clear();
  item_nodes_.append(sets_.items().size(), kNoForestNode);
  chain_nodes_.clear();
  empty_nodes_.clear();
  if (sets_.last_column() == 0) {
    empty_node(trie_.start());
  } else {
    item_node(sets_.find(trie_.start(), 0), 0);
  }
}

void ParseForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  const auto [kind, index, origin] = nodes_[node];
  switch (kind) {
    case Kind::kItem:
      return expand_item(index, origin, alternatives);
    case Kind::kEmpty:
      return expand_empty(index, alternatives);
    case Kind::kChain:
      return alternatives.push_back(expand_chain(node));
    case Kind::kStep:
      return alternatives.push_back(expand_step(node));
  }
}

double ParseForest::log_weight(ForestNode /*node*/, const Alternative &alternative) const {
  return alternative.label == kNone ? 0 : trie_.source(alternative.label).log_weight;
}

void ParseForest::derive(Tree tree, Vec<Step> &steps) {
  // The form is `position` tokens, then the stack from its top down.
  steps.clear();
  stack_.clear();
  stack_.push(trie_.start());
  Position position = 0;
  for (const Choice &choice : tree) {
    budget_.spend();
    StateId state = choice.alternative.label;
    if (state == kNone) {
      continue;
    }
    while (trie_.is_terminal(stack_.pop())) {
      ++position;
    }
    steps.push_back({trie_.source(state).rule, position});
    for (; !trie_.is_root(state); state = trie_.parent(state)) {
      budget_.spend();
      stack_.push(trie_.label(state));
    }
  }
}

void ParseForest::expand_item(ItemId item, Position origin, Vec<Alternative> &alternatives) {
  const bool whole_body = trie_.is_root(sets_.items()[item].state);
  links_.for_each(item, [&](const Link &link) {
    if ((sets_.items()[link.move.item].origins & bit_of(origin)) == 0) {
      return;
    }
    if (trie_.is_root(link.move.state)) {
      alternatives.push_back(
          {chain_node(leo_items_.bottom(link.found, link.split)), last_symbol_node(link), kNone});
    } else {
      alternatives.push_back({prefix_node(link.move, origin), last_symbol_node(link),
                              whole_body ? link.move.state : kNone});
    }
  });
}

void ParseForest::expand_empty(StateId state, Vec<Alternative> &alternatives) {
  if (!trie_.is_root(state)) {
    alternatives.push_back({empty_prefix_node(state), empty_node(trie_.label(state)), kNone});
    return;
  }
  for (const StateId body : trie_.empty_bodies(state)) {
    budget_.spend();
    alternatives.push_back({body == state ? kNoForestNode : empty_node(body), kNoForestNode, body});
  }
}

Alternative ParseForest::expand_chain(ForestNode node) {
  const WaiterId above = leo_items_.next_step(nodes_[node].index);
  return {above == kNone ? kNoForestNode : chain_node(above), node + 1, kNone};
}

Alternative ParseForest::expand_step(ForestNode node) {
  const Move move = sets_.waiters()[nodes_[node].index].move;
  return {prefix_node(move, nodes_[node].origin), kNoForestNode, move.state};
}

ForestNode ParseForest::item_node(ItemId item, Position origin) {
  const auto [origins, block, state] = sets_.items()[item];
  if (item_nodes_[item] == kNoForestNode) {
    item_nodes_[item] = nodes_.size();
    for (std::uint64_t rest = origins; rest != 0; rest &= rest - 1) {
      nodes_.push({Kind::kItem, item, lowest_position(block, rest)});
    }
  }
  return item_nodes_[item] + std::popcount(origins & (bit_of(origin) - 1));
}

ForestNode ParseForest::chain_node(WaiterId waiter) {
  chain_nodes_.append(sets_.waiters().size() - chain_nodes_.size(), kNoForestNode);
  if (chain_nodes_[waiter] == kNoForestNode) {
    chain_nodes_[waiter] = nodes_.size();
    nodes_.push({Kind::kChain, waiter, 0});
    nodes_.push({Kind::kStep, waiter, leo_items_.origin(waiter)});
  }
  return chain_nodes_[waiter];
}

ForestNode ParseForest::empty_node(StateId state) {
  const auto [node, absent] = empty_nodes_.try_emplace(state, nodes_.size());
  if (absent) {
    nodes_.push({Kind::kEmpty, state, 0});
  }
  return node;
}

ForestNode ParseForest::empty_prefix_node(StateId next) {
  const StateId prefix = trie_.parent(next);
  return trie_.is_root(prefix) ? kNoForestNode : empty_node(prefix);
}

// The symbols of a body before the one that is moved over.
ForestNode ParseForest::prefix_node(Move move, Position origin) {
  const bool is_empty = sets_.items()[move.item].state == kNone;
  return is_empty ? empty_prefix_node(move.state) : item_node(move.item, origin);
}

ForestNode ParseForest::last_symbol_node(const Link &link) {
  if (link.found != kNone) {
    return item_node(link.found, link.split);
  }
  const Label label = trie_.label(link.move.state);
  return trie_.is_terminal(label) ? kNoForestNode : empty_node(label);
}

}  // namespace intarsia::context_free
