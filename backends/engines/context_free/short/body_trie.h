// The bodies of all productions in one prefix trie, whatever their heads. Working bottom-up, that
// does in one node what the tries of the heads would do in several states.
//
// A label has one of 64 codes, and a node has the set of its children's codes, so one AND picks the
// children that may be worth a visit. The child with a code lies at that offset from the node's
// base, and the children of different nodes fill one another's holes.
//
// A node has room for one head, and for one child with each code. What is left over goes to a
// child whose label is the made-up `empty_string`.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

class BodyTrie {
 public:
  // A set of tokens, by their last six bits: exact for a small alphabet, and a filter beyond.
  using TokenSet = std::uint64_t;
  static TokenSet set_of(SymbolId token) { return TokenSet{1} << token % 64; }

  using Codes = std::uint64_t;
  static constexpr int kCodeCount = 64;

  struct Node {
    Codes children = 0;
    StateId base = 0;
    Label head = 0;    // of a production whose body ends here, or else `empty_string`
    Label label = 0;   // the last symbol of the node's string
    Label column = 0;  // that label, or `any_token` for a terminal
  };

  // `unknown_token` is the highest that a token can be, and also stands for a sentence's beginning.
  BodyTrie(const Trie &trie, SymbolId unknown_token, Budget &budget);

  // Labels are the Trie's nonterminals, two made-up ones, and then the terminals. Those before the
  // terminals are the columns of a recognizer's table.
  [[nodiscard]] Label empty_string() const { return nonterminal_count_; }
  [[nodiscard]] Label any_token() const { return nonterminal_count_ + 1; }
  [[nodiscard]] Label column_count() const { return nonterminal_count_ + 2; }
  [[nodiscard]] Label token_label(SymbolId token) const { return column_count() + token; }
  [[nodiscard]] Label label_count() const { return token_label(unknown_token_) + 1; }

  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }

  // The label's code as a set. It is empty if the label only ever stands first in a body.
  [[nodiscard]] Codes code(Label label) const { return codes_[label]; }

  // The nodes with the label that have only nullable symbols before them.
  [[nodiscard]] std::span<const StateId> openings(Label label) const { return openings_[label]; }

  // Holds every token that stands just before the nonterminal in some parse.
  [[nodiscard]] TokenSet tokens_before(Label nonterminal) const { return before_[nonterminal]; }

  [[nodiscard]] TokenSet beginning() const { return set_of(unknown_token_); }

 private:
  class Builder;

  [[nodiscard]] Label label_of(const Trie &trie, StateId state) const;
  void assign_codes(const Trie &trie, Budget &budget);
  void find_tokens_before(const Trie &trie, Budget &budget);

  Label nonterminal_count_;
  SymbolId unknown_token_;
  Vec<Codes> codes_;
  Vec<Node> nodes_;
  Graph openings_;
  Vec<TokenSet> before_;
};

}  // namespace intarsia::context_free
