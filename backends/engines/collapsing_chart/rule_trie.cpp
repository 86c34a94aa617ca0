#include "backends/engines/collapsing_chart/rule_trie.h"

#include <cstddef>
#include <utility>

#include "backends/engines/collapsing_chart/labels.h"

namespace intarsia::chart {

RuleTrie::RuleTrie(Budget &budget)
    : budget_(budget), nodes_(&budget), reductions_(&budget), children_(budget), tails_(budget) {
  clear();
}

void RuleTrie::clear() {
  nodes_.assign(kAxioms + 1, {});
  reductions_.clear();
  children_.clear();
  tails_.clear();
}

void RuleTrie::add_axiom(const Axiom &axiom) {
  const Node node = add_child(add_body(kAxioms, axiom.symbols), kEndMark);
  add_reduction(node, kEndMark, kDone, axiom.number);
}

void RuleTrie::add_rule(const Rule &rule) {
  const Segment first = segment(rule, 0);
  const Node node = add_body(add_left_context(rule.left_context()), first.body);
  add_reduction(node, first.head, add_tail(rule), rule.number);
}

// Gives the node under the key, and whether it is new.
std::pair<Node, bool> RuleTrie::find_or_add(FlatMap &map, Node node, std::uint32_t key) {
  budget_.spend(4);
  const auto [found, is_new] = map.try_emplace(pair_key(node, key), next_number(nodes_.size()));
  if (is_new) {
    nodes_.emplace_back();
  }
  return {found, is_new};
}

Node RuleTrie::add_child(Node node, SymbolId symbol) {
  const Node added = find_or_add(children_, node, symbol).first;
  nodes_[node].children |= bit(symbol);
  nodes_[added].parent = node;
  nodes_[added].symbol = symbol;
  return added;
}

Node RuleTrie::add_body(Node node, Symbols body) {
  for (const SymbolId symbol : body) {
    node = add_child(node, symbol);
  }
  return node;
}

void RuleTrie::add_reduction(Node node, SymbolId head, Node next, std::uint32_t rule) {
  reductions_.push_back({head, next, rule, node, nodes_[node].reductions});
  nodes_[node].reductions = next_number(reductions_.size() - 1);
}

// Gives the state after the context.
Node RuleTrie::add_left_context(Symbols context) {
  Node state = kRules;
  for (const SymbolId symbol : context) {
    const Node read = add_child(state, symbol);
    if (nodes_[read].after_keeping == kNone) {
      nodes_[read].after_keeping = next_number(nodes_.size());
      nodes_.emplace_back();
    }
    state = nodes_[read].after_keeping;
  }
  return state;
}

// Gives the state after the rule's first segment. Tails are built from the back, to be shared.
Node RuleTrie::add_tail(const Rule &rule) {
  Node next = kDone;
  const Symbols context = rule.right_context();
  for (std::size_t i = context.size(); i-- > 0;) {
    next = state_that_keeps(context[i], next);
  }
  for (std::size_t i = segment_count(rule); i-- > 1;) {
    const Segment later = segment(rule, i);
    if (later.changes_nothing()) {
      next = state_that_keeps(later.head, next);
      continue;
    }
    const auto [state, is_new] = find_or_add(tails_, next, kNotASymbol | rule.number);
    if (is_new) {
      add_reduction(add_body(state, later.body), later.head, next, kNone);
    }
    next = state;
  }
  return next;
}

Node RuleTrie::state_that_keeps(SymbolId symbol, Node next) {
  const auto [state, is_new] = find_or_add(tails_, next, symbol);
  if (is_new) {
    const Node read = add_child(state, symbol);
    nodes_[read].after_keeping = next;
  }
  return state;
}

}  // namespace intarsia::chart
