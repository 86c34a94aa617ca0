#include "abi/pattern/tree_facts.h"

#include <algorithm>
#include <utility>

namespace intarsia::regex {
namespace {

// The nodes that a match can pass through, each after its parts.
Vec<NodeId> passed_nodes(const SyntaxTree &tree, Budget &budget) {
  enum class Visit : std::uint8_t { kNone, kBegun, kDone };
  Vec<Visit> visits(tree.nodes.size(), Visit::kNone, &budget);
  Vec<NodeId> order(&budget);
  for (Vec<NodeId> open(1, tree.root, &budget); !open.empty(); budget.spend()) {
    const NodeId id = open.back();
    const Node &node = tree.nodes[id];
    if (visits[id] == Visit::kNone) {
      visits[id] = Visit::kBegun;
      if (node.kind != Node::Kind::kTest) {
        open.insert(open.end(), node.parts.begin(), node.parts.end());
      }
      continue;
    }
    if (std::exchange(visits[id], Visit::kDone) == Visit::kBegun) {
      order.push_back(id);
    }
    open.pop_back();
  }
  return order;
}

bool is_just(const CharacterClass &characters, char32_t value, Budget &budget) {
  return characters.contains(value) && !characters.contains(value - 1) &&
         characters.code_points(budget) == CodeSet{{value, value}};
}

}  // namespace

Vec<std::uint32_t> classes_taken(const SyntaxTree &tree, Budget &budget) {
  Vec<std::uint32_t> numbers(&budget);
  for (const NodeId id : passed_nodes(tree, budget)) {
    if (tree.nodes[id].kind == Node::Kind::kCharacter) {
      numbers.push_back(tree.nodes[id].characters);
    }
  }
  std::ranges::sort(numbers);
  numbers.erase(std::ranges::unique(numbers).begin(), numbers.end());
  return numbers;
}

bool needs_character(const SyntaxTree &tree, char32_t value, Budget &budget) {
  Vec<bool> needs(tree.nodes.size(), false, &budget);
  const auto needs_it = [&](NodeId part) -> bool { return needs[part]; };
  for (const NodeId id : passed_nodes(tree, budget)) {
    const Node &node = tree.nodes[id];
    if (node.kind == Node::Kind::kCharacter) {
      needs[id] = is_just(tree.classes[node.characters], value, budget);
    } else if (node.kind == Node::Kind::kChoice) {
      needs[id] = std::ranges::all_of(node.parts, needs_it);
    } else if (node.kind != Node::Kind::kRepeat || node.min > 0) {
      needs[id] = std::ranges::any_of(node.parts, needs_it);
    }
  }
  return needs[tree.root];
}

std::optional<std::uint32_t> open_end(const SyntaxTree &tree) {
  const auto last_of = [&](const Node *node) {
    while (!node->parts.empty() &&
           (node->kind == Node::Kind::kSequence ||
            (node->kind == Node::Kind::kChoice && node->parts.size() == 1))) {
      node = &tree.nodes[node->parts.back()];
    }
    return node;
  };
  const Node *const repeat = last_of(&tree.nodes[tree.root]);
  if (tree.has_lazy_quantifier || repeat->kind != Node::Kind::kRepeat || repeat->max != kNoBound) {
    return std::nullopt;
  }
  const Node *round = &tree.nodes[repeat->parts.front()];
  while (round->parts.size() == 1 && round->kind != Node::Kind::kTest) {
    round = &tree.nodes[round->parts.front()];
  }
  return round->kind == Node::Kind::kCharacter ? std::optional(round->characters) : std::nullopt;
}

}  // namespace intarsia::regex
