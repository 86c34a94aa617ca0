#include "abi/tree/replay.h"

#include <algorithm>
#include <string>
#include <utility>

#include "proto/grammar/quote.h"

namespace intarsia {

void throw_bad_derivation(const std::string &fault) {
  throw Failure(INTARSIA_BAD_DERIVATION, "the derivation does not replay: " + fault);
}

// A short message can name a long rule many times, so the size is found before anything is built.
Replay replay_steps(const RuleSet &grammar, std::uint32_t axiom, Steps steps, Budget &budget,
                    Charge &charge) {
  constexpr std::size_t kMaxTreeSymbols = 64'000'000;
  constexpr std::size_t kWorkPerStep = 16;
  std::size_t symbols = 0;
  for (const intarsia_step step : steps) {
    symbols += step.rule < grammar.rules().size() ? grammar.rules()[step.rule].after.size() : 0;
  }
  if (symbols > kMaxTreeSymbols) {
    throw Failure(INTARSIA_TOO_LARGE, "the derivation is over the limit of " +
                                          std::to_string(kMaxTreeSymbols) + " symbols for a tree");
  }
  const std::size_t nodes =
      1 + symbols + (axiom < grammar.axioms().size() ? grammar.axioms()[axiom].symbols.size() : 0);
  charge.add(nodes * (sizeof(Node) + sizeof(Leaf) / 2));
  Replay replay(grammar, axiom, nodes);
  for (const intarsia_step step : steps) {
    budget.spend(kWorkPerStep);
    replay.apply(step.rule, step.position);
  }
  return replay;
}

Replay::Replay(const RuleSet &grammar, std::uint32_t axiom, std::size_t nodes) : grammar_(grammar) {
  tree_.nodes.reserve(nodes);
  if (axiom >= grammar.axioms().size()) {
    throw_bad_derivation("the grammar has no axiom " + std::to_string(axiom));
  }
  if (grammar.is_insertion_system()) {
    add_children(add_node({}, kNoNode), grammar.axioms()[axiom].symbols, 0, 1);
  } else {
    form_.insert(0, add_node({.symbol = grammar.start()}, kNoNode));
  }
}

const Rule &Replay::apply(std::uint32_t number, std::size_t position) {
  if (number >= grammar_.rules().size()) {
    throw_bad_derivation("step " + std::to_string(step_) + " finds no rule " +
                         std::to_string(number) + ", as the grammar has only " +
                         std::to_string(grammar_.rules().size()) + " rules");
  }
  const Rule &rule = grammar_.rules()[number];
  const bool has_room = position + rule.before.size() <= size();
  bool fits = has_room;
  for (std::size_t i = 0; fits && i < rule.before.size(); ++i) {
    fits = (*this)[position + i] == rule.before[i];
  }
  if (!fits) {
    throw_bad_derivation("step " + std::to_string(step_) + " applies rule " +
                         std::to_string(number) + ", " + quote(grammar_, rule) + ", at position " +
                         std::to_string(position) + ", where it does not fit: the form has " +
                         (has_room ? quote_form(position, position + rule.before.size()) + " there"
                                   : "only " + std::to_string(size()) + " symbols"));
  }
  if (grammar_.is_insertion_system()) {
    insert(rule, position + rule.left_size);
  } else {
    link_contexts(rule, position);
    rewrite(rule, position + rule.left_size);
  }
  ++step_;
  return rule;
}

DerivationTree Replay::finish(const Yield &yield) {
  LeafReader reader(grammar_, yield);
  tree_.leaves.resize(size());
  for (std::size_t position = 0; position < size(); ++position) {
    Node &token = node(form_.at(position));
    token.leaf = static_cast<std::uint32_t>(position);
    if (!grammar_.is_terminal(token.symbol) || !reader.read(token.symbol, tree_.leaves[position])) {
      throw_other_sentence(yield, position, reader.vertex());
    }
  }
  if (!reader.done()) {
    throw_other_sentence(yield, size(), reader.vertex());
  }
  return std::move(tree_);
}

void Replay::throw_other_sentence(const Yield &yield, std::size_t position, std::uint32_t vertex) {
  const std::string form = "from position " + std::to_string(position) + " on, its last form has " +
                           quote_form(position, size());
  if (yield.is_plain) {
    throw_bad_derivation(form + " where the sentence has " +
                         quote(grammar_, yield.tokens.subspan(position)));
  }
  const std::uint32_t shift = grammar_.markers() && vertex > 0 ? 1 : 0;
  throw_bad_derivation(form + ", which the sentence has no reading for from piece " +
                       std::to_string(vertex - shift) +
                       (position < yield.ends.size()
                            ? " to " + std::to_string(yield.ends[position] - shift)
                            : " on"));
}

std::string Replay::quote_form(std::size_t begin, std::size_t end) {
  std::vector<SymbolId> symbols;
  for (; begin < end; ++begin) {
    symbols.push_back((*this)[begin]);
  }
  return quote(grammar_, symbols);
}

// Puts a node among its parent's children, after a sibling or else first.
NodeId Replay::add_node(Node added, NodeId after) {
  const auto id = static_cast<NodeId>(tree_.nodes.size());
  if (added.parent != kNoNode) {
    NodeId &link = after == kNoNode ? node(added.parent).first_child : node(after).next_sibling;
    added.next_sibling = std::exchange(link, id);
  }
  tree_.nodes.push_back(added);
  return id;
}

void Replay::add_children(NodeId parent, Symbols symbols, std::size_t position,
                          std::uint32_t level) {
  NodeId last = kNoNode;
  for (const SymbolId symbol : symbols) {
    last = add_node({.symbol = symbol, .level = level, .parent = parent}, last);
    form_.insert(position++, last);
  }
}

// The gap after an insertion's last token lies outside it, and an insertion there is its sibling.
// The gap after any other token lies inside the token's own parent.
void Replay::insert(const Rule &rule, std::size_t position) {
  NodeId after = position == 0 ? kNoNode : form_.at(position - 1);
  if (after != kNoNode && node(after).next_sibling == kNoNode && node(after).parent != 0) {
    after = node(after).parent;
  }
  const NodeId parent = after == kNoNode ? 0 : node(after).parent;
  const std::uint32_t level = node(parent).level + 1;
  add_children(add_node({.step = step_, .level = level, .parent = parent}, after),
               rule.replacement(), position, level + 1);
}

void Replay::link_contexts(const Rule &rule, std::size_t position) {
  const std::size_t first = position + rule.left_size;
  const std::size_t last = first + rule.replaced().size() - 1;
  for (std::size_t i = position; i < first; ++i) {
    tree_.contexts.push_back({form_.at(first), form_.at(i)});
  }
  for (std::size_t i = last + 1; i <= last + rule.right_size; ++i) {
    tree_.contexts.push_back({form_.at(last), form_.at(i)});
  }
}

void Replay::rewrite(const Rule &rule, std::size_t position) {
  std::uint32_t level = 0;
  for (std::size_t i = 0; i < rule.replaced().size(); ++i) {
    level = std::max(level, node(form_.at(position + i)).level + 1);
  }
  Symbols rest = rule.replacement();
  for (std::size_t left = rule.replaced().size(); left > 0; --left) {
    const NodeId replaced = form_.at(position);
    const std::size_t share = left == 1 ? rest.size() : std::min<std::size_t>(rest.size(), 1);
    node(replaced).step = step_;
    form_.erase(position);
    add_children(replaced, rest.first(share), position, level);
    rest = rest.subspan(share);
    position += share;
  }
}

}  // namespace intarsia
