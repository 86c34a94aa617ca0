// The literal terminals by their bytes, so that one walk finds all that begin at a place.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class LiteralTrie {
 public:
  using Node = std::uint32_t;
  static constexpr Node kRoot = 0;
  static constexpr Node kDead = UINT32_MAX;

  LiteralTrie() = default;
  // Several terminals may have one key.
  LiteralTrie(std::vector<std::pair<std::string, SymbolId>> keys, Budget &budget);

  [[nodiscard]] bool empty() const { return terminals_.empty(); }

  [[nodiscard]] Node next(Node node, char byte) const {
    if (node == kRoot) {
      return from_root_[static_cast<unsigned char>(byte)];
    }
    for (Node child = nodes_[node].first_child; child < nodes_[node + 1].first_child; ++child) {
      if (bytes_[child] == byte) {
        return child;
      }
    }
    return kDead;
  }

  [[nodiscard]] bool is_leaf(Node node) const {
    return nodes_[node].first_child == nodes_[node + 1].first_child;
  }

  // Those whose key ends at the node.
  [[nodiscard]] Symbols terminals(Node node) const {
    return {terminals_.data() + nodes_[node].first_terminal,
            terminals_.data() + nodes_[node + 1].first_terminal};
  }

 private:
  // Nodes lie breadth first, so each one's children and terminals end where the next one's begin.
  struct Entry {
    Node first_child;
    std::uint32_t first_terminal;
  };

  std::vector<Entry> nodes_;  // and one past the last
  std::string bytes_;         // for each node, the byte that leads to it
  std::vector<SymbolId> terminals_;
  std::array<Node, 256> from_root_{};
};

}  // namespace intarsia
