// Rules as an automaton that reads a right side from left to right and writes the left side.
//
// A state is a node at which a context symbol or a segment begins. From there the automaton either
// keeps one symbol as it is, or reads a segment's body through further nodes and writes its head.
// Either leads to the next state. Rules share their beginnings and their right contexts.
//
// A body's symbol that vanishes (erasures.h) may be skipped instead of read.
#pragma once

#include <cstdint>
#include <utility>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/segments.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::chart {

using Node = std::uint32_t;

inline constexpr Node kDone = 0;    // the state after a whole rule
inline constexpr Node kRules = 1;   // the state before any rule
inline constexpr Node kAxioms = 2;  // the state from which an axiom is reduced to the goal

// What happens when a segment's body has been read.
struct Reduction {
  SymbolId head;       // kNone for an insertion
  Node next;           // the state that follows
  std::uint32_t rule;  // the number of the rule or axiom on its first segment, otherwise kNone
  Node node;           // where the body ends
  std::uint32_t sibling;
};

class RuleTrie {
 public:
  struct NodeData {
    std::uint64_t children = 0;        // a bit for each child's symbol, modulo 64
    Node after_keeping = kNone;        // the next state, if the symbol just read is a context
    std::uint32_t reductions = kNone;  // the first of a list
    Node parent = kNone;               // within a body
    SymbolId symbol = kNone;
    Node first_skip = kNone;  // the children whose symbols vanish, as a list
    Node next_skip = kNone;
  };

  // Rules and axioms are given as written, whatever the orientation.
  RuleTrie(const Erasures &erasures, Orientation orientation, Budget &budget);

  void clear();
  void add_rule(const Rule &rule);

  // Up to so many blanks may follow it.
  void add_axiom(const Axiom &axiom, std::size_t blanks = 0);

  // Lets a blank pass the symbol on its way to the end mark, by a rule that is not the grammar's.
  void add_blank_move(SymbolId symbol);

  [[nodiscard]] const Erasures &erasures() const { return erasures_; }
  [[nodiscard]] bool is_mirrored() const { return orientation_ == Orientation::kMirrored; }
  [[nodiscard]] const NodeData &operator[](Node node) const { return nodes_[node]; }
  [[nodiscard]] const Reduction &reduction(std::uint32_t index) const { return reductions_[index]; }

  // False if no rule's right side can be read from the symbol on.
  [[nodiscard]] bool may_begin_rule(SymbolId symbol) const {
    return (nodes_[kRules].children & bit(symbol)) != 0 || nodes_[kRules].first_skip != kNone;
  }

  // The child, or kNone.
  [[nodiscard]] Node child(Node node, SymbolId symbol) const {
    const bool may_exist = (nodes_[node].children & bit(symbol)) != 0;
    const Node *found = may_exist ? children_.find(pair_key(node, symbol)) : nullptr;
    return found == nullptr ? kNone : *found;
  }

  // Steps from `top` through the nodes that skips alone lead to from it, and then gives kNone.
  [[nodiscard]] Node next_skipped_to(Node node, Node top) const {
    if (nodes_[node].first_skip != kNone) {
      return nodes_[node].first_skip;
    }
    while (node != top && nodes_[node].next_skip == kNone) {
      node = nodes_[node].parent;
    }
    return node == top ? kNone : nodes_[node].next_skip;
  }

 private:
  static constexpr std::uint32_t kNotASymbol = 1U << 31;  // nor a rule

  static std::uint64_t bit(SymbolId symbol) { return std::uint64_t{1} << (symbol % 64); }

  [[nodiscard]] SymbolId at(Symbols symbols, std::size_t index) const {
    return symbols[is_mirrored() ? symbols.size() - 1 - index : index];
  }

  std::pair<Node, bool> find_or_add(FlatMap &map, Node node, std::uint32_t key);
  Node add_child(Node node, SymbolId symbol);
  Node add_body(Node node, Symbols body);
  void add_reduction(Node node, SymbolId head, Node next, std::uint32_t rule);
  Node add_left_context(Symbols context);
  Node add_tail(Symbols context, std::uint32_t rule);
  Node state_that_keeps(SymbolId symbol, Node next);

  const Erasures &erasures_;
  Orientation orientation_;
  Budget &budget_;
  Vec<Segment> segments_;  // of the rule being added
  Vec<NodeData> nodes_;
  Vec<Reduction> reductions_;
  FlatMap children_;  // (node, symbol) -> node
  FlatMap tails_;     // (state, kept symbol or rule) -> the state before it
};

}  // namespace intarsia::chart
