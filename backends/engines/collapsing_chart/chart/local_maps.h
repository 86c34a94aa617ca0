// A small map for each of many numbered owners, such as the vertices.
//
// One hash table for all would scatter a long sentence over memory, half of it empty. Here each map
// is a trie on the hash of its keys, with an entry in every node. Entries stay where they were
// made, so the chart's work near one token stays within a few cache lines.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "backends/engines/collapsing_chart/chart/numbers.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

// From an owner and an unsigned key to a 32-bit value.
template <class Key>
class LocalMaps {
 public:
  explicit LocalMaps(Budget &budget) : roots_(&budget), nodes_(&budget) {}

  void clear() {
    roots_.clear();
    nodes_.clear();
  }

  // The value, or kNone.
  [[nodiscard]] std::uint32_t find(std::uint32_t owner, Key key) const {
    const std::uint32_t node = owner < roots_.size() ? link(*this, owner, key) : kNone;
    return node == kNone ? kNone : nodes_[node].value;
  }

  // As FlatMap::try_emplace.
  std::pair<std::uint32_t &, bool> try_emplace(std::uint32_t owner, Key key, std::uint32_t value) {
    if (owner >= roots_.size()) [[unlikely]] {
      roots_.resize(owner + kRootsAtOnce, kNone);
    }
    std::uint32_t &node = link(*this, owner, key);
    if (node != kNone) {
      return {nodes_[node].value, false};
    }
    node = next_number(nodes_.size());
    return {nodes_.emplace_back(key, value).value, true};
  }

 private:
  static constexpr std::size_t kRootsAtOnce = 64;

  struct Node {
    Node(Key own_key, std::uint32_t own_value) : key(own_key), value(own_value) {}

    Key key;
    std::uint32_t value;
    std::array<std::uint32_t, 2> children{kNone, kNone};
  };

  // The link that leads to the key, or the empty one where it belongs. No two keys have the same
  // hash, so the depth is at most 64.
  static auto &link(auto &maps, std::uint32_t owner, Key key) {
    auto *next = &maps.roots_[owner];
    for (std::uint64_t hash = key * 0x9E3779B97F4A7C15;
         *next != kNone && maps.nodes_[*next].key != key; hash <<= 1) {
      next = &maps.nodes_[*next].children[hash >> 63];
    }
    return *next;
  }

  Vec<std::uint32_t> roots_;  // by owner
  Vec<Node> nodes_;
};

}  // namespace intarsia::chart
