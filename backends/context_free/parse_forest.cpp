#include "backends/context_free/parse_forest.h"

#include <bit>

namespace intarsia::context_free {

ParseForest::ParseForest(const Trie &trie, const Chart &chart, Budget &budget)
    : trie_(trie),
      chart_(chart),
      budget_(budget),
      nodes_(budget),
      first_nodes_(budget),
      shared_nodes_(budget),
      stack_(budget) {}

void ParseForest::reset(ItemId whole) {
  nodes_.clear();
  shared_nodes_.clear();
  first_nodes_.clear();
  first_nodes_.append(chart_.items.size(), kNoForestNode);
  if (whole == kNone) {
    shared_node(Kind::kEmpty, trie_.start());
  } else {
    item_node(whole, 0);
  }
}

void ParseForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  const auto [kind, index, begin] = nodes_[node];
  switch (kind) {
    case Kind::kItem:
      return expand_item(index, begin, alternatives);
    case Kind::kEmpty:
      return expand_empty(index, alternatives);
    case Kind::kChain:
      return alternatives.push_back(expand_chain(index));
    case Kind::kStep:
      const Waiter &waiter = chart_.waiters[index];
      return alternatives.push_back(
          {prefix_node(waiter.state, waiter.item, begin), kNoForestNode, waiter.state});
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
  const bool whole_body = trie_.is_root(chart_.items[item].state);
  for (LinkId id = chart_.first_links[item]; id != kNone; id = chart_.links[id].next) {
    budget_.spend();
    const Link &link = chart_.links[id];
    if ((chart_.items[link.left].origins & bit_of(origin)) == 0) {
      continue;
    }
    if (link.state == kNone) {
      const WaiterId bottom = chart_.first_waiter(link.split, chart_.items[link.right].state);
      alternatives.push_back({shared_node(Kind::kChain, bottom), last_symbol_node(link), kNone});
    } else {
      alternatives.push_back({prefix_node(link.state, link.left, origin), last_symbol_node(link),
                              whole_body ? link.state : kNone});
    }
  }
}

void ParseForest::expand_empty(StateId state, Vec<Alternative> &alternatives) {
  if (!trie_.is_root(state)) {
    alternatives.push_back(
        {prefix_node(state, kNone, 0), shared_node(Kind::kEmpty, trie_.label(state)), kNone});
    return;
  }
  stack_.clear();
  for (stack_.push(state); !stack_.empty();) {
    budget_.spend();
    const StateId body = stack_.pop();
    if (trie_.is_final(body)) {
      alternatives.push_back(
          {body == state ? kNoForestNode : shared_node(Kind::kEmpty, body), kNoForestNode, body});
    }
    for (const StateId child : trie_.nullable_children(body)) {
      stack_.push(child);
    }
  }
}

Alternative ParseForest::expand_chain(WaiterId waiter) {
  const bool is_top = chart_.waiters[waiter].top == waiter;
  return {is_top ? kNoForestNode : shared_node(Kind::kChain, chart_.above(waiter, trie_)),
          shared_node(Kind::kStep, waiter), kNone};
}

ForestNode ParseForest::item_node(ItemId item, Position origin) {
  const Item &found = chart_.items[item];
  if (first_nodes_[item] == kNoForestNode) {
    first_nodes_[item] = nodes_.size();
    for (std::uint64_t origins = found.origins; origins != 0; origins &= origins - 1) {
      nodes_.push({Kind::kItem, item, lowest_position(found.block, origins)});
    }
  }
  return first_nodes_[item] + std::popcount(found.origins & (bit_of(origin) - 1));
}

ForestNode ParseForest::shared_node(Kind kind, std::uint32_t index) {
  const auto [node, absent] =
      shared_nodes_.try_emplace(pair_key(static_cast<std::uint32_t>(kind), index), nodes_.size());
  if (absent) {
    nodes_.push({kind, index, kind == Kind::kEmpty ? 0 : chart_.origin(index)});
  }
  return node;
}

// The symbols of a body before the one that leads to `next`, as the item has found them.
ForestNode ParseForest::prefix_node(StateId next, ItemId item, Position origin) {
  if (item != kNone && chart_.items[item].state != kNone) {
    return item_node(item, origin);
  }
  const StateId prefix = trie_.parent(next);
  return trie_.is_root(prefix) ? kNoForestNode : shared_node(Kind::kEmpty, prefix);
}

ForestNode ParseForest::last_symbol_node(const Link &link) {
  if (link.right != kNone) {
    return item_node(link.right, link.split);
  }
  const Label label = trie_.label(link.state);
  return trie_.is_terminal(label) ? kNoForestNode : shared_node(Kind::kEmpty, label);
}

}  // namespace intarsia::context_free
