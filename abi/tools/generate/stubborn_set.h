// A stubborn set, as model checking calls it: the only steps from a form that need trying. They are
// those within a segment at its front.
//
// Steps far apart can be taken in any order, and trying every order is what makes a plain search
// explode. A segment holds the form's first nonterminal, so a derivation must rewrite a part of it
// some time. It ends at a wall if each left side that could ever lie across that end, while the
// segment is as it is now, is harmless: it reads nothing that a step within the segment rewrites,
// and if it rewrites a part itself, that is a dead end. Then the first step to rewrite a part lies
// within the segment, applies now, and may as well come first. So no sentence is lost.
//
// Without contexts this is leftmost derivation.
#pragma once

#include <cstddef>
#include <span>

#include "abi/tools/generate/rewriter.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/base/numbering.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

// Which symbols lead to which, worked out for each target when it is first asked about.
class Descent {
 public:
  Descent(Graph predecessors, Budget &budget);

  bool may_become(SymbolId symbol, SymbolId target);

 private:
  Budget &budget_;
  Graph predecessors_;
  Numbering<Pair> known_;  // each target so far, with each symbol that may become it
};

class StubbornSet {
 public:
  struct Match {
    std::size_t start;
    Moves moves;
  };

  StubbornSet(const Rewriter &rewriter, Budget &budget);

  void clear();
  void append(SymbolId symbol);

  // Whether there is a wall at its end, if the form goes on with `next`.
  bool is_walled_from(SymbolId next);

  // The left sides that lie within it.
  [[nodiscard]] std::span<const Match> matches() const { return matches_; }

 private:
  // The symbols from `start` to the end begin a left side.
  struct Overhang {
    std::size_t start;
    TrieNode node;
  };

  // One way for a left side to go on past a node of the trie.
  struct Crossing {
    SymbolId next;
    TrieNode child;
  };

  bool is_harmless(const Overhang &overhang, const Crossing &crossing);
  bool is_dead_end(SymbolId first, SymbolId second);

  const Rewriter &rewriter_;
  Budget &budget_;
  Groups<Crossing> crossings_;  // by node
  // By node: the first symbols of the right sides of the rules that pass through the node, and
  // rewrite something before its last symbol.
  Graph new_fronts_;
  Vec<std::size_t> rewritten_ends_;  // by node: how far into the left side its moves rewrite
  Graph followers_;                  // the symbols that come just after each in some left side
  Vec<bool> needs_follower_;         // nonterminals never rewritten at the end of a left side
  Descent anyhow_;                   // of the first symbol in a stretch
  Descent unaided_;                  // the same, without a look at what stands before it

  Vec<SymbolId> symbols_;
  Vec<Overhang> overhangs_;
  Vec<Match> matches_;
  std::size_t rewritten_end_ = 0;  // past the last symbol that a match rewrites
};

}  // namespace intarsia::generate
