// A tree as the array of intarsia_node that callers get.
#pragma once

#include <cstdint>
#include <vector>

#include "abi/tree/tree_walk.h"
#include "proto/base/huge_pages.h"

namespace intarsia {

// The sink that makes the array. Markers leave no node, and a given reading is named.
class FlatTree {
 public:
  // The nodes count against the budget for as long as this lives.
  FlatTree(std::size_t most_nodes, Budget &budget)
      : charge_(budget, most_nodes * sizeof(intarsia_node)) {
    nodes.reserve(most_nodes);
    prefer_huge_pages(nodes.data(), most_nodes * sizeof(intarsia_node));
  }

  // Of a whole parse. Throws as `walk` does.
  FlatTree(const Parse &parse, Budget &budget);

  // While a node is open, its `size` holds the index of its parent.
  void open(NodeName name, std::int32_t rule) {
    first_open_unplaced_ = std::min(first_open_unplaced_, count());
    nodes.push_back({name, rule, end_, end_, open_});
    open_ = count() - 1;
  }

  void close() {
    const std::uint32_t index = open_;
    intarsia_node &node = nodes[index];
    open_ = node.size;
    node.size = count() - index;
    node.end = end_;
    first_open_unplaced_ = first_open_unplaced_ == index ? kNoNode : first_open_unplaced_;
  }

  // A node begins at its first leaf. An empty one lies at the end of the leaf before it, unless
  // that is outside a parent that has leaves: then it lies where that parent begins.
  void leaf(const Leaf &leaf) {
    log_weight_of_leaves += leaf.reading.log_weight;
    if (leaf.is_marker) {
      return;
    }
    for (std::uint32_t index = first_open_unplaced_; index < count(); ++index) {
      nodes[index].begin = nodes[index].end = leaf.extent.begin;
    }
    first_open_unplaced_ = kNoNode;
    end_ = leaf.extent.end;
    nodes.push_back({is_given(leaf.reading) ? name_of_symbol(leaf.reading.terminal) : 0,
                     kNoRuleAtNode, leaf.extent.begin, end_, 1});
  }

  void restart() {
    nodes.clear();
    log_weight_of_leaves = 0;
    first_open_unplaced_ = open_ = kNoNode;
    end_ = 0;
  }

  std::vector<intarsia_node> nodes;
  double log_weight_of_leaves = 0;

 private:
  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(nodes.size()); }

  Charge charge_;
  std::uint32_t open_ = kNoNode;                 // the innermost
  std::uint32_t first_open_unplaced_ = kNoNode;  // the outermost open node that has no leaf yet
  std::uint32_t end_ = 0;                        // of the last leaf
};

// Of all but the leaves. The derivation has been walked.
double log_weight_of_rules(const Parse &parse);

}  // namespace intarsia
