// A chart with links, seen as a packed forest whose preorder is that of a leftmost derivation.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/earley_sets.h"
#include "backends/engines/context_free/leo_items.h"
#include "backends/engines/context_free/links.h"
#include "backends/engines/context_free/recognizer.h"
#include "backends/engines/context_free/trie.h"
#include "backends/engines/forest/forest.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

// An alternative's label is the final state of the production that it applies, or kNone.
//
// The constituents that a jump passed over get no nodes. They all end where the chain's bottom
// does, so a leftmost derivation is done with the rest of them before it turns to the bottom. That
// rest is one node, which serves every jump from the same waiter.
class ParseForest final : public Forest {
 public:
  ParseForest(const Trie &trie, const Recognizer &recognizer, const Links &links, Budget &budget);

  // Starts on the sentence that the recognizer has just accepted, filling the links.
  void reset();

  ForestNode root() override { return 0; }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override { return trie_.is_cyclic(); }

  // Replaces `steps` with the tree's leftmost derivation.
  void derive(Tree tree, Vec<Step> &steps);

 private:
  enum class Kind : std::uint8_t {
    kItem,   // the item `index`, from `origin`
    kEmpty,  // as an item with the state `index`, over the empty string at any position
    kChain,  // the steps of a chain, from its top down to the waiter `index`
    kStep,   // the production of the waiter `index`, from `origin`, but for its last symbol
  };

  struct Node {
    Kind kind;
    std::uint32_t index;
    Position origin;
  };

  void expand_item(ItemId item, Position origin, Vec<Alternative> &alternatives);
  void expand_empty(StateId state, Vec<Alternative> &alternatives);
  Alternative expand_chain(ForestNode node);
  Alternative expand_step(ForestNode node);

  ForestNode item_node(ItemId item, Position origin);
  ForestNode chain_node(WaiterId waiter);
  ForestNode empty_node(StateId state);
  ForestNode empty_prefix_node(StateId next);
  ForestNode prefix_node(Move move, Position origin);
  ForestNode last_symbol_node(const Link &link);

  const Trie &trie_;
  const EarleySets &sets_;
  const LeoItems &leo_items_;
  const Links &links_;
  Budget &budget_;
  PodVector<Node> nodes_;
  PodVector<ForestNode> item_nodes_;   // by item: the first of its origins' consecutive nodes
  PodVector<ForestNode> chain_nodes_;  // by waiter: its kChain, which its kStep follows
  FlatMap empty_nodes_;                // by state
  PodVector<Label> stack_;
};

}  // namespace intarsia::context_free
