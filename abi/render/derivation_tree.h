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

#include "proto/model/rule_set.h"

namespace intarsia::v1 {
class Derivation;
class Result;
}  // namespace intarsia::v1

namespace intarsia::render {

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

using NodeId = std::uint32_t;

struct Node {
  SymbolId symbol = kNone;     // none for an axiom or an insertion
  std::uint32_t step = kNone;  // the one that rewrote or inserted it
  std::uint32_t level = 0;     // one more than the deepest of the symbols that it replaced
  NodeId parent = kNone;
  NodeId first_child = kNone;
  NodeId next_sibling = kNone;

  [[nodiscard]] bool is_token() const { return symbol != kNone && step == kNone; }
};

// `context` had to stand beside `node` when that was rewritten.
struct ContextLink {
  NodeId node;
  NodeId context;
};

struct DerivationTree {
  // Throws a Failure unless the derivation derives the result's tokens.
  static DerivationTree of(const RuleSet &grammar, const v1::Result &result,
                           const v1::Derivation &derivation);

  std::vector<Node> nodes;  // the root is the first
  std::vector<ContextLink> contexts;
};

}  // namespace intarsia::render
