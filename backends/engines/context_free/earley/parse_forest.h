// A chart with links, seen as a packed forest whose preorder is that of a leftmost derivation.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/context_free/earley/leftmost_derivation.h"
#include "backends/engines/context_free/earley/linked_chart.h"
#include "backends/engines/forest/forest.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

// An alternative's label is the final state of the production that it applies, or kNone.
//
// The constituents that a jump passed over get no nodes. They all end where the one that it is from
// does, so a leftmost derivation is done with the rest of them before it turns to that. The rest is
// one node, which serves every jump from the same cell. Only their empty tails come too early in
// preorder, and `derive` puts those off.
class ParseForest final : public Forest {
 public:
  ParseForest(const LinkedChart &chart, Budget &budget);

  // Starts on the sentence that the recognizer has just accepted, filling the links.
  void reset();

  ForestNode root() override { return 0; }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override {
    return chart_.trie.is_cyclic() && chart_.links.keep() == Links::Keep::kAll;
  }

  void derive(Tree tree, LeftmostDerivation &derivation) const;

 private:
  enum class Kind : std::uint8_t {
    kItem,     // the item `index`, from the position `from`
    kReading,  // the lattice's reading `index`
    kEmpty,    // the nonterminal `index`, over the empty string at any position
    kEmpties,  // likewise, the symbols between the states `from` and `index`
    kCell,     // the steps from the top down to the cell `index`
    kStep,     // the productions of the waiter `index`, from `from`, but for the awaited symbol
  };

  struct Node {
    Kind kind;
    std::uint32_t index;
    std::uint32_t from;
  };

  // A link with its nodes looked up, once for all its origins. Those are all the origins of the
  // moved item, whose nodes are consecutive.
  struct Way {
    std::uint64_t origins;
    Alternative alternative;  // for the lowest of them
  };

  const Way *ways(ItemId item);
  Alternative alternative(ItemId item, const Link &link);
  void expand_item(ItemId item, Position origin, Vec<Alternative> &alternatives);
  void expand_empty(Label nonterminal, Vec<Alternative> &alternatives);
  void expand_cell(ForestNode node, Vec<Alternative> &alternatives);
  void expand_step(Move move, Position origin, Vec<Alternative> &alternatives);
  std::size_t put_off_tail(Tree tree, std::size_t first, LeftmostDerivation &derivation) const;

  ForestNode item_node(ItemId item, Position origin);
  ForestNode reading_node(std::uint32_t reading);
  ForestNode cell_node(CellId cell);
  ForestNode empty_node(Label nonterminal);
  ForestNode empties_node(StateId from, StateId to);
  ForestNode prefix_node(Move move, Position origin);
  ForestNode last_symbol_node(const Link &link, Position column);

  LinkedChart chart_;
  Budget &budget_;
  PodVector<Node> nodes_;
  PodVector<ForestNode> item_nodes_;     // by item: the first of its origins' consecutive nodes
  PodVector<Way> ways_;                  // those of an item end with one that has no origins
  PodVector<std::uint32_t> first_ways_;  // by item, or kNone
  PodVector<ForestNode> reading_nodes_;
  PodVector<ForestNode> cell_nodes_;  // by cell: its kCell, which its kSteps follow
  FlatMap empty_nodes_;               // by `from` and `index`
};

}  // namespace intarsia::context_free
