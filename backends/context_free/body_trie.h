// The bodies of all productions in one prefix trie, whatever their heads. Working bottom-up, that
// does in one node what the tries of the heads would do in several states.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "backends/context_free/digraph.h"
#include "backends/context_free/trie.h"
#include "proto/model/rule_set.h"

namespace intarsia::context_free {

// Nodes are numbered and their children ordered as the states of a Trie are. The root is node 0.
class BodyTrie {
 public:
  // A set of tokens, by their last six bits: exact for a small alphabet, and a filter beyond.
  using TokenSet = std::uint64_t;
  static TokenSet set_of(SymbolId token) { return TokenSet{1} << token % 64; }

  // `unknown_token` is the highest that a token can be, and also stands for a sentence's beginning.
  BodyTrie(const Trie &trie, SymbolId unknown_token);

  [[nodiscard]] Label label(StateId node) const { return labels_[node]; }

  [[nodiscard]] StateRange nonterminal_children(StateId node) const {
    return {nodes_[node].first_child, nodes_[node].first_terminal_child};
  }
  [[nodiscard]] StateRange terminal_children(StateId node) const {
    return {nodes_[node].first_terminal_child, nodes_[node + 1].first_child};
  }

  // Of the productions whose body ends at the node.
  [[nodiscard]] std::span<const Label> heads(StateId node) const {
    return {heads_.data() + nodes_[node].first_head, heads_.data() + nodes_[node + 1].first_head};
  }

  // The nodes with the label that have only nullable symbols before them.
  [[nodiscard]] std::span<const StateId> openings(Label label) const {
    return openings_.successors(label);
  }

  // Holds every token that stands just before the nonterminal in some parse.
  [[nodiscard]] TokenSet tokens_before(Label nonterminal) const { return before_[nonterminal]; }

  [[nodiscard]] TokenSet beginning() const { return set_of(unknown_token_); }

 private:
  struct Node {
    StateId first_child = 0;
    StateId first_terminal_child = 0;
    std::uint32_t first_head = 0;
  };

  void merge_states(const Trie &trie);
  void find_tokens_before(const Trie &trie);

  SymbolId unknown_token_;
  std::vector<Node> nodes_;  // and one more, which ends the last node's ranges
  std::vector<Label> labels_;
  std::vector<Label> heads_;
  Digraph openings_{0, {}};
  std::vector<TokenSet> before_;
};

}  // namespace intarsia::context_free
