// An insertion system as tries of inserted strings: one for each left context, one for the rules
// that have none, and one for the axioms. A rule ends at the node that spells its inserted string,
// and keeps its right context there. An axiom ends with the sentence's boundary as right context.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::gap_table {

using NodeId = std::uint32_t;
inline constexpr NodeId kNoNode = std::numeric_limits<NodeId>::max();

// Stands for an empty right context.
inline constexpr SymbolId kAnySymbol = std::numeric_limits<SymbolId>::max();

struct Ending {
  SymbolId right;
  std::uint32_t number;  // of the rule or the axiom
};
using Endings = std::span<const Ending>;

// All that a verdict reads of a node, in half a cache line. The words are sets of codes.
struct alignas(32) Node {
  Word children = 0;
  Word rights = 0;        // the right contexts of the rules that end here
  Word rights_below = 0;  // those of the rules that end further down
  NodeId first_child = 0;
  std::uint32_t child_count = 0;
};

// Positions in one block that can follow a node's string, and have not been tried.
struct Candidates {
  NodeId node;
  Word positions;
};

// Immutable. A node's children are consecutive, in the order of their symbols.
class InsertionTrie {
 public:
  // Reads only the nearest symbol of each context. Of duplicates, keeps the one that counts.
  InsertionTrie(const RuleSet &grammar, Budget &budget);

  // What stands at both ends of a sentence. Like an unknown token, it is in no rule.
  [[nodiscard]] SymbolId boundary() const { return boundary_; }
  [[nodiscard]] bool codes_are_exact() const { return boundary_ < kWordBits; }

  [[nodiscard]] static NodeId root_after(SymbolId left) { return left; }
  [[nodiscard]] NodeId root_after_any() const { return boundary_ + 1; }
  [[nodiscard]] NodeId axiom_root() const { return boundary_ + 2; }
  [[nodiscard]] bool is_root(NodeId id) const { return id <= axiom_root(); }

  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
  [[nodiscard]] const Node &node(NodeId id) const { return nodes_[id]; }
  [[nodiscard]] NodeId parent(NodeId id) const { return details_[id].parent; }
  [[nodiscard]] SymbolId symbol(NodeId id) const { return symbols_[id]; }

  // The child for a symbol that the node is known to have, if codes are exact.
  [[nodiscard]] static NodeId child_by_rank(const Node &node, SymbolId symbol) {
    return node.first_child +
           static_cast<NodeId>(std::popcount(node.children & (code_bit(symbol) - 1)));
  }

  // The child for any symbol, or kNoNode.
  [[nodiscard]] NodeId child(const Node &node, SymbolId symbol) const {
    if ((node.children & code_bit(symbol)) == 0) {
      return kNoNode;
    }
    return codes_are_exact() ? child_by_rank(node, symbol) : search_children(node, symbol);
  }

  // Whether a rule that ends at the node fits before the symbol.
  [[nodiscard]] bool ends_before(NodeId id, SymbolId right) const {
    return (nodes_[id].rights & code_bit(right)) != 0 &&
           (codes_are_exact() || endings_at(id).back().right == kAnySymbol ||
            find_ending(id, right) != nullptr);
  }

  // The rule that ends at the node with just this right context, or null.
  [[nodiscard]] const Ending *find_ending(NodeId id, SymbolId right) const;

  // The heaviest rule that ends at the node and fits before the symbol, or null.
  [[nodiscard]] const Ending *heaviest_ending(NodeId id, SymbolId right) const {
    const Word rights = nodes_[id].rights;
    if ((rights & code_bit(right)) == 0) {
      return nullptr;
    }
    if (codes_are_exact() && rights != ~Word{0}) {
      return &endings_[details_[id].begin + std::popcount(rights & (code_bit(right) - 1))];
    }
    return search_endings(id, right);
  }

  [[nodiscard]] double log_weight(const Ending &ending) const {
    return log_weights_[&ending - endings_.data()];
  }

  // False if every rule and axiom weighs 1.
  [[nodiscard]] bool is_weighted() const { return is_weighted_; }

  // The rules that end at the node, in the order of their right contexts.
  [[nodiscard]] Endings endings_at(NodeId id) const {
    return {endings_.data() + details_[id].begin, endings_.data() + details_[id].own_end};
  }

  // The rules that end at the node or further down.
  [[nodiscard]] Endings endings_from(NodeId id) const {
    return {endings_.data() + details_[id].begin, endings_.data() + details_[id].end};
  }

 private:
  struct Entry;

  // The endings under a node are consecutive, and its own come first.
  struct Details {
    NodeId parent = kNoNode;
    std::uint32_t begin = 0;
    std::uint32_t own_end = 0;
    std::uint32_t end = 0;
  };

  [[nodiscard]] NodeId search_children(const Node &node, SymbolId symbol) const;
  [[nodiscard]] const Ending *search_endings(NodeId id, SymbolId right) const;

  Vec<Entry> add_roots(const RuleSet &grammar, Budget &budget);
  void add_children(NodeId id, std::uint32_t depth, std::span<Entry> entries, Budget &budget);
  void add_endings(std::span<const Entry> entries, Budget &budget);

  SymbolId boundary_;
  Vec<Node> nodes_;
  Vec<Details> details_;
  Vec<SymbolId> symbols_;  // on the edge that leads to each node
  Vec<Ending> endings_;
  Vec<double> log_weights_;  // of the endings
  bool is_weighted_ = false;
};

}  // namespace intarsia::gap_table
