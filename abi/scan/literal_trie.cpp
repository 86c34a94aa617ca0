#include "abi/scan/literal_trie.h"

#include <algorithm>
#include <queue>

namespace intarsia {

LiteralTrie::LiteralTrie(std::vector<std::pair<std::string, SymbolId>> keys, Budget &budget)
    : bytes_(1, '\0') {
  std::ranges::sort(keys, [&](const auto &a, const auto &b) {
    budget.spend();
    const int order = a.first.compare(b.first);
    return order != 0 ? order < 0 : a.second < b.second;
  });

  // Each key adds a node for every byte that it does not share with the one before.
  std::size_t count = 1;
  std::string_view before;
  for (const auto &[key, terminal] : keys) {
    count += key.end() - std::ranges::mismatch(key, before).in1;
    before = key;
  }
  budget.charge(count * (sizeof(Entry) + 1));
  nodes_.reserve(count + 1);
  bytes_.reserve(count);
  terminals_.reserve(keys.size());

  // The keys that share their first `depth` bytes.
  struct Branch {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t depth;
  };
  std::queue<Branch> waiting;
  waiting.push({0, static_cast<std::uint32_t>(keys.size()), 0});
  const auto add_entry = [&] {
    nodes_.push_back(
        {static_cast<Node>(bytes_.size()), static_cast<std::uint32_t>(terminals_.size())});
  };
  for (; !waiting.empty(); waiting.pop()) {
    auto [begin, end, depth] = waiting.front();
    budget.spend(end - begin);
    add_entry();
    for (; begin < end && keys[begin].first.size() == depth; ++begin) {
      terminals_.push_back(keys[begin].second);
    }
    while (begin < end) {
      const std::uint32_t first = begin;
      bytes_ += keys[first].first[depth];
      while (begin < end && keys[begin].first[depth] == bytes_.back()) {
        ++begin;
      }
      waiting.push({first, begin, depth + 1});
    }
  }
  add_entry();

  from_root_.fill(kDead);
  for (Node child = nodes_[kRoot].first_child; child < nodes_[kRoot + 1].first_child; ++child) {
    from_root_[static_cast<unsigned char>(bytes_[child])] = child;
  }
}

}  // namespace intarsia
