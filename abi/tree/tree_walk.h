// Tells a sink a derivation's tree in preorder, without its hidden nodes. Each form that a tree
// takes, flat nodes or brackets, is a sink, and so is written once and straight from the steps.
//
// A sink has:
//   void open(NodeName name, std::int32_t rule);
//   void leaf(const Leaf &leaf);
//   void close();
//   void restart();  // forgets what it has been told
//
// One that has a member `kSeesHidden` is told of hidden nodes too.
#pragma once

#include <cstdint>

#include "abi/tree/node_names.h"
#include "abi/tree/replay.h"
#include "proto/base/pod_vector.h"

namespace intarsia {

inline constexpr std::int32_t kNoRuleAtNode = -1;

template <class Sink>
concept SeesHidden = Sink::kSeesHidden;

// A leftmost derivation in a context-free grammar is its tree's preorder already, so it needs only
// a stack. Gives false, perhaps halfway, for any other derivation, and for one that is wrong.
template <class Sink>
bool walk_leftmost(const Parse &parse, Budget &budget, Sink &sink) {
  constexpr std::size_t kWorkPerNode = 4;
  struct Body {
    const SymbolId *next;
    std::uint32_t left;
    bool is_shown;
  };
  const std::span<const Rule> rules = parse.grammar.rules();
  const std::span<const Symbol> symbols = parse.grammar.symbols();
  const SymbolId start = parse.grammar.start();
  LeafReader reader(parse.grammar, parse.yield);
  auto step = parse.steps.begin();

  PodVector<Body> above(budget);
  Leaf leaf;
  for (Body body{&start, 1, false}; body.left > 0 || !above.empty();) {
    if (body.left == 0) {
      if (body.is_shown) {
        sink.close();
      }
      body = above.pop();
      continue;
    }
    --body.left;
    const SymbolId symbol = *body.next++;
    budget.spend(kWorkPerNode);
    if (symbols[symbol].terminal) {
      if (!reader.read(symbol, leaf)) {
        return false;
      }
      sink.leaf(leaf);
      continue;
    }
    if (step == OwnSteps::end() || (*step).rule >= rules.size() ||
        (*step).position != reader.position()) {
      return false;
    }
    const Rule &rule = rules[(*step).rule];
    ++step;
    if (rule.before.size() != 1 || rule.before.front() != symbol) {
      return false;
    }
    const bool is_shown = SeesHidden<Sink> || !symbols[symbol].hidden || above.empty();
    if (is_shown) {
      sink.open(name_of_symbol(symbol), static_cast<std::int32_t>(rule.number));
    }
    above.push(body);
    body = {rule.after.data(), static_cast<std::uint32_t>(rule.after.size()), is_shown};
  }
  return step == OwnSteps::end() && reader.done();
}

// `steps` are those that the tree was replayed from.
template <class Sink>
void walk_replayed(const RuleSet &grammar, std::uint32_t axiom, Steps steps,
                   const DerivationTree &tree, Budget &budget, Sink &sink) {
  const auto is_shown = [&](const Node &node) {
    return SeesHidden<Sink> || node.symbol == kNoNode || node.parent == kNoNode ||
           !grammar.symbols()[node.symbol].hidden;
  };
  const auto open = [&](const Node &node) {
    if (node.step == kNoNode) {
      sink.open(name_of_axiom(grammar, axiom), kNoRuleAtNode);
      return;
    }
    const std::uint32_t rule = steps[node.step].rule;
    sink.open(
        node.symbol == kNoNode ? name_of_insertion(grammar, rule) : name_of_symbol(node.symbol),
        static_cast<std::int32_t>(rule));
  };
  for (const Node *node = tree.nodes.data();; node = &tree.nodes[node->next_sibling]) {
    for (;; node = &tree.nodes[node->first_child]) {
      budget.spend(4);
      if (node->is_token()) {
        sink.leaf(tree.leaves[node->leaf]);
      } else if (is_shown(*node)) {
        open(*node);
      }
      if (node->first_child == kNoNode) {
        break;
      }
    }
    for (;; node = &tree.nodes[node->parent]) {
      if (!node->is_token() && is_shown(*node)) {
        sink.close();
      }
      if (node->parent == kNoNode) {
        return;
      }
      if (node->next_sibling != kNoNode) {
        break;
      }
    }
  }
}

// Throws a Failure with the status INTARSIA_BAD_DERIVATION unless the steps derive the sentence.
template <class Sink>
void walk(const Parse &parse, Budget &budget, Sink &sink) {
  if (!parse.grammar.is_insertion_system() && parse.axiom == 0 &&
      walk_leftmost(parse, budget, sink)) {
    return;
  }
  sink.restart();
  Charge charge(budget);
  Vec<intarsia_step> room(&budget);
  const Steps steps = parse.steps.as_array(room);
  const DerivationTree tree =
      replay_steps(parse.grammar, parse.axiom, steps, budget, charge).finish(parse.yield);
  walk_replayed(parse.grammar, parse.axiom, steps, tree, budget, sink);
}

}  // namespace intarsia
