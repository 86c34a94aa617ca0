#include "abi/scan/literal_trie.h"

#include <algorithm>
#include <numeric>

namespace intarsia {
namespace {

// Keys in order, each without the bytes that it shares with the one before. Every byte that is left
// stands for one node.
struct FrontCodedKeys {
  struct Key {
    std::uint32_t shared;
    std::uint32_t size;
    SymbolId terminal;
  };

  std::vector<Key> keys;
  std::string bytes;
  std::size_t longest = 0;
};

// It takes the keys over, so that their memory is free again before the nodes need theirs.
FrontCodedKeys front_coded(std::vector<std::pair<std::string, SymbolId>> keys, Budget &budget) {
  std::ranges::sort(keys, [&](const auto &a, const auto &b) {
    budget.spend();
    const int order = a.first.compare(b.first);
    return order != 0 ? order < 0 : a.second < b.second;
  });
  FrontCodedKeys coded;
  coded.keys.reserve(keys.size());
  std::string_view before;
  for (const auto &[key, terminal] : keys) {
    budget.spend(key.size());
    const auto shared =
        static_cast<std::uint32_t>(std::ranges::mismatch(key, before).in1 - key.begin());
    coded.keys.push_back({shared, static_cast<std::uint32_t>(key.size()), terminal});
    coded.bytes.append(key, shared);
    coded.longest = std::max(coded.longest, key.size());
    before = key;
  }
  return coded;
}

}  // namespace

// The nodes of one depth lie in the order of their keys. So once each depth has been given its
// room, one pass over the keys puts every node in its place.
LiteralTrie::LiteralTrie(std::vector<std::pair<std::string, SymbolId>> keys, Budget &budget) {
  const FrontCodedKeys coded = front_coded(std::move(keys), budget);
  std::vector<Node> next_node(coded.longest + 2);  // by depth
  std::vector<std::uint32_t> next_terminal(coded.longest + 2);
  next_node[1] = 1;
  for (const auto &key : coded.keys) {
    for (std::size_t depth = key.shared + 1; depth <= key.size; ++depth) {
      ++next_node[depth + 1];
    }
    ++next_terminal[key.size + 1];
  }
  std::partial_sum(next_node.begin(), next_node.end(), next_node.begin());
  std::partial_sum(next_terminal.begin(), next_terminal.end(), next_terminal.begin());

  const Node count = next_node.back();
  budget.charge(count * (sizeof(Entry) + 1));
  nodes_.resize(count + 1);
  bytes_.resize(count);
  terminals_.resize(coded.keys.size());
  nodes_[kRoot] = {1, 0};
  nodes_[count] = {count, next_terminal.back()};
  const char *byte = coded.bytes.data();
  for (const auto &key : coded.keys) {
    budget.spend(key.size);
    for (std::size_t depth = key.shared + 1; depth <= key.size; ++depth) {
      const Node node = next_node[depth]++;
      nodes_[node] = {next_node[depth + 1], next_terminal[depth]};
      bytes_[node] = *byte++;
    }
    terminals_[next_terminal[key.size]++] = key.terminal;
  }

  from_root_.fill(kDead);
  for (Node child = nodes_[kRoot].first_child; child < nodes_[kRoot + 1].first_child; ++child) {
    from_root_[static_cast<unsigned char>(bytes_[child])] = child;
  }
}

}  // namespace intarsia
