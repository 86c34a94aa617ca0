// Any derivation as a tree whose leaves spell the sentence.
//
// A rule that rewrites one symbol gives that symbol its children. A rule that rewrites several,
// such as C B -> B C, gives each the new symbol in its place and the last one any that are left
// over; their common step shows that they were rewritten jointly. In an insertion system the root
// is the axiom, and each insertion is a node under the one into whose gap it went.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "abi/tree/leaf_reader.h"

namespace intarsia {

inline constexpr std::uint32_t kNoNode = std::numeric_limits<std::uint32_t>::max();

using NodeId = std::uint32_t;

struct Node {
  SymbolId symbol = kNoNode;     // none for an axiom or an insertion
  std::uint32_t step = kNoNode;  // the one that rewrote or inserted it
  std::uint32_t level = 0;       // one more than the deepest of the symbols that it replaced
  NodeId parent = kNoNode;
  NodeId first_child = kNoNode;
  NodeId next_sibling = kNoNode;
  std::uint32_t leaf = kNoNode;  // for a token, an index into DerivationTree::leaves

  [[nodiscard]] bool is_token() const { return symbol != kNoNode && step == kNoNode; }
};

// `context` had to stand beside `node` when that was rewritten.
struct ContextLink {
  NodeId node;
  NodeId context;
};

struct DerivationTree {
  std::vector<Node> nodes;  // the root is the first
  std::vector<Leaf> leaves;
  std::vector<ContextLink> contexts;
};

}  // namespace intarsia
