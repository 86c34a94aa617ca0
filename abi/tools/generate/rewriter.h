// The rules of an insertion system or of a grammar with contexts, ready to be applied to forms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "abi/tools/generate/binary_grammar.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/base/numbering.h"
#include "proto/grammar/rule_set.h"
#include "proto/grammar/transforms.h"

namespace intarsia::generate {

// A form's size is a lower bound on the length of any string of terminals that it derives, markers
// included. It is the length itself for such a string, and no rule makes it smaller.
using Size = std::uint64_t;
inline constexpr Size kNoSize = UINT64_MAX;

struct Move {
  const Rule *rule = nullptr;
  Size growth = 0;
  double running_sum = 0;  // of the weights in its group
};

// The moves that share a left side, in order of growth.
using Moves = std::span<const Move>;

// Those that grow a form by just so much. Lowers `next` to the least growth beyond that.
Moves growing_by(Moves moves, Size growth, Size &next);

// The left sides form a trie.
using TrieNode = std::uint32_t;
inline constexpr TrieNode kTrieRoot = 0;

class Rewriter {
 public:
  // No rule may shorten a form.
  Rewriter(const RuleSet &grammar, std::vector<Rule> rules, Budget &budget);

  [[nodiscard]] const RuleSet &grammar() const { return grammar_; }
  [[nodiscard]] std::span<const Rule> rules() const { return rules_; }
  [[nodiscard]] std::size_t longest_left_side() const { return longest_left_side_; }

  // kNoSize if it derives no string of terminals.
  [[nodiscard]] Size size_of(Symbols form) const;

  [[nodiscard]] std::size_t node_count() const { return trie_.size() + 1; }
  [[nodiscard]] Moves moves(TrieNode node) const { return moves_[node]; }
  // Its parent, and its last symbol.
  [[nodiscard]] Pair edge_to(TrieNode node) const { return trie_[node - 1]; }
  [[nodiscard]] std::optional<TrieNode> child(TrieNode node, SymbolId symbol) const {
    const std::optional<std::uint32_t> edge = trie_.find({node, symbol});
    return edge ? std::optional(*edge + 1) : std::nullopt;
  }

  // Visits the moves of each left side with which `text` begins.
  template <class Visit>
  void match(Symbols text, Visit visit) const {
    std::optional<TrieNode> node = kTrieRoot;
    for (std::size_t depth = 0; node; ++depth) {
      if (!moves(*node).empty()) {
        visit(moves(*node));
      }
      node = depth < text.size() ? child(*node, text[depth]) : std::nullopt;
    }
  }

  // Leads from each symbol to those whose place it can take, in one step, at that end of a stretch.
  // The vertex past the last symbol is the place where an insertion without contexts goes.
  [[nodiscard]] Graph predecessors(End end, Budget &budget) const;

  // The number of tokens that the markers add to a sentence.
  [[nodiscard]] std::size_t marker_count() const { return grammar_.markers() ? 2 : 0; }

  // False only if a form with these ends can never have the markers there.
  [[nodiscard]] bool may_be_marked(SymbolId front, SymbolId back) const {
    return may_open_[front] && may_close_[back];
  }

  // The same for the form that an insertion at `gap` gives.
  [[nodiscard]] bool may_be_marked_after(Symbols form, std::size_t gap, Symbols inserted) const {
    return may_be_marked((gap == 0 ? inserted : form).front(),
                         (gap == form.size() ? inserted : form).back());
  }

  // The sentence between the markers, if a string of terminals has them.
  [[nodiscard]] std::optional<Symbols> unmarked(Symbols form) const;

 private:
  Groups<Move> group_moves(Budget &budget);
  [[nodiscard]] Vec<bool> may_become_marker(End end, Budget &budget) const;

  const RuleSet &grammar_;
  std::vector<Rule> rules_;
  Vec<Length> sizes_;  // of each symbol
  std::size_t longest_left_side_ = 0;
  Numbering<Pair> trie_;  // edge e, a node and a symbol, leads to node e + 1
  Groups<Move> moves_;    // by node
  Vec<bool> may_open_;
  Vec<bool> may_close_;
};

}  // namespace intarsia::generate
