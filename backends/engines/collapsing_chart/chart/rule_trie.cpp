#include "backends/engines/collapsing_chart/chart/rule_trie.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace intarsia::chart {

RuleTrie::RuleTrie(const Erasures &erasures, Orientation orientation, Budget &budget)
    : erasures_(erasures),
      orientation_(orientation),
      budget_(budget),
      segments_(&budget),
      nodes_(&budget),
      reductions_(&budget),
      children_(budget),
      tails_(budget) {
  clear();
}

void RuleTrie::clear() {
  nodes_.assign(kAxioms + 1, {});
  reductions_.clear();
  children_.clear();
  tails_.clear();
}

void RuleTrie::add_axiom(const Axiom &axiom, std::size_t blanks) {
  for (Node node = add_body(kAxioms, axiom.symbols);; node = add_child(node, kBlank)) {
    add_reduction(add_child(node, kEndMark), kEndMark, kDone, axiom.number);
    if (blanks-- == 0) {
      return;
    }
  }
}

void RuleTrie::add_blank_move(SymbolId symbol) {
  const Node halfway = next_number(nodes_.size());
  nodes_.emplace_back();
  add_reduction(add_child(kRules, symbol), kBlank, halfway, kNotASymbol);
  add_reduction(add_child(halfway, kBlank), symbol, kDone, kNone);
}

void RuleTrie::add_rule(const Rule &rule) {
  cut_into_segments(rule, erasures_, segments_);
  Symbols left = rule.left_context();
  Symbols right = rule.right_context();
  if (is_mirrored()) {
    std::ranges::reverse(segments_);
    std::swap(left, right);
  }
  const Node node = add_body(add_left_context(left), segments_.front().body);
  add_reduction(node, segments_.front().head, add_tail(right, rule.number), rule.number);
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
  const auto [added, is_new] = find_or_add(children_, node, symbol);
  if (is_new) {
    nodes_[node].children |= bit(symbol);
    nodes_[added].parent = node;
    nodes_[added].symbol = symbol;
    if (erasures_.vanishes(symbol)) {
      nodes_[added].next_skip = std::exchange(nodes_[node].first_skip, added);
    }
  }
  return added;
}

Node RuleTrie::add_body(Node node, Symbols body) {
  for (std::size_t i = 0; i < body.size(); ++i) {
    node = add_child(node, at(body, i));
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
  for (std::size_t i = 0; i < context.size(); ++i) {
    const Node read = add_child(state, at(context, i));
    if (nodes_[read].after_keeping == kNone) {
      nodes_[read].after_keeping = next_number(nodes_.size());
      nodes_.emplace_back();
    }
    state = nodes_[read].after_keeping;
  }
  return state;
}

// Gives the state after the rule's first segment. Tails are built from the back, to be shared.
Node RuleTrie::add_tail(Symbols context, std::uint32_t rule) {
  Node next = kDone;
  for (std::size_t i = context.size(); i-- > 0;) {
    next = state_that_keeps(at(context, i), next);
  }
  for (std::size_t i = segments_.size(); i-- > 1;) {
    const Segment later = segments_[i];
    if (later.changes_nothing()) {
      next = state_that_keeps(later.head, next);
      continue;
    }
    const auto [state, is_new] = find_or_add(tails_, next, kNotASymbol | rule);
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
