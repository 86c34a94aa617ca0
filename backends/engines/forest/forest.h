// A packed forest: all the derivations of a sentence, as a graph that shares their common parts.
// An engine shows its chart through this interface, a node at a time and only where asked. Counting
// and reading out trees are then the same for every engine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <string>

#include "proto/base/budget.h"

namespace intarsia {

// Nodes are numbered densely from 0, so arrays can be indexed by them. The numbering may grow as
// the forest is expanded.
using ForestNode = std::uint32_t;
inline constexpr ForestNode kNoForestNode = std::numeric_limits<ForestNode>::max();

// One way to derive a node: from up to two others.
struct Alternative {
  ForestNode first = kNoForestNode;
  ForestNode second = kNoForestNode;
  std::uint32_t label = 0;  // the engine's own, such as a rule's number
};

// Every node that the root reaches has at least one finite tree.
class Forest {
 public:
  virtual ~Forest() = default;

  virtual ForestNode root() = 0;

  // Appends the node's alternatives: at least one, and the same each time.
  virtual void expand(ForestNode node, Vec<Alternative> &alternatives) = 0;

  // The logarithm of the weight that an alternative of the node adds to a tree.
  [[nodiscard]] virtual double log_weight(ForestNode node,
                                          const Alternative &alternative) const = 0;

  // False promises that no node reaches itself, so that a tree costs only its own nodes.
  [[nodiscard]] virtual bool may_have_cycles() const = 0;
};

struct Choice {
  ForestNode node;
  Alternative alternative;
};

// A tree as its choices in preorder: a node's, then those under `first`, then those under `second`.
using Tree = std::span<const Choice>;
using TreeVisitor = std::function<void(Tree)>;

// The number of trees in decimal, or "infinite" if the root reaches a cycle.
std::string count_trees(Forest &forest, Budget &budget);

// Visits `limit` different trees, or all if there are fewer. If the forest may have cycles, the
// smallest come first.
void visit_first_trees(Forest &forest, std::size_t limit, Budget &budget, const TreeVisitor &visit);

// Visits the `limit` heaviest trees, heaviest first. If the forest may have cycles, ties go to the
// smaller tree. Throws Unavailable if a cycle adds weight, since then there is no heaviest.
void visit_best_trees(Forest &forest, std::size_t limit, Budget &budget, const TreeVisitor &visit);

}  // namespace intarsia
