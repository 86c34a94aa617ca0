#include "backends/engines/gap_table/insertion_trie.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>

#include "proto/base/flat_map.h"
#include "proto/base/metered_sort.h"

namespace intarsia::gap_table {
namespace {

// A binary search whose steps are not branches, since those could not be predicted. Null if absent.
template <class T, class Key>
const T *find_sorted(std::span<const T> sorted, SymbolId wanted, Key key) {
  if (sorted.empty()) {
    return nullptr;
  }
  const T *first = sorted.data();
  for (std::size_t size = sorted.size(); size > 1; size -= size / 2) {
    first += std::invoke(key, first[size / 2]) <= wanted ? size / 2 : 0;
  }
  return std::invoke(key, *first) == wanted ? first : nullptr;
}

}  // namespace

// A rule or axiom on its way down the trie.
struct InsertionTrie::Entry {
  Symbols inserted;
  Ending ending{};
  double weight = 1;
  std::uint64_t order = 0;  // among the entries of the node that it has come to
};

// The tries grow level by level, as in a radix sort: each node sorts the entries that have come to
// it by their next symbol, and hands each run to a new child.
InsertionTrie::InsertionTrie(const RuleSet &grammar, Budget &budget)
    : boundary_(grammar.unknown_token()),
      nodes_(&budget),
      details_(&budget),
      symbols_(&budget),
      endings_(&budget),
      log_weights_(&budget) {
  Vec<Entry> entries = add_roots(grammar, budget);
  NodeId id = 0;
  for (std::uint32_t depth = 0; id < details_.size(); ++depth) {
    nodes_.resize(details_.size());
    for (; id < nodes_.size(); ++id) {
      add_children(id, depth, entries, budget);
    }
  }
  for (NodeId child = id - 1; !is_root(child); --child) {
    budget.spend();
    nodes_[parent(child)].rights_below |= nodes_[child].rights | nodes_[child].rights_below;
  }
  add_endings(entries, budget);
}

// Gives the entries, grouped by root.
Vec<InsertionTrie::Entry> InsertionTrie::add_roots(const RuleSet &grammar, Budget &budget) {
  const auto for_each_entry = [&](const auto &visit) {
    for (const Rule &rule : grammar.rules()) {
      budget.spend(4);
      const Symbols left = rule.left_context();
      const Symbols right = rule.right_context();
      visit(details_[left.empty() ? root_after_any() : root_after(left.back())],
            Entry{rule.replacement(),
                  {right.empty() ? kAnySymbol : right.front(), rule.number},
                  rule.weight});
    }
    for (const Axiom &axiom : grammar.axioms()) {
      budget.spend(4);
      visit(details_[axiom_root()], Entry{axiom.symbols, {boundary_, axiom.number}, axiom.weight});
    }
  };

  const std::size_t roots = axiom_root() + 1;
  details_.resize(roots);
  symbols_.resize(roots, boundary_);
  for_each_entry([](Details &root, const Entry & /*entry*/) { ++root.end; });
  std::uint32_t total = 0;
  for (Details &root : details_) {
    root.begin = total;
    total += std::exchange(root.end, total);
  }
  Vec<Entry> entries(total, &budget);
  for_each_entry([&](Details &root, const Entry &entry) { entries[root.end++] = entry; });
  return entries;
}

void InsertionTrie::add_children(NodeId id, std::uint32_t depth, std::span<Entry> entries,
                                 Budget &budget) {
  std::uint32_t next = details_[id].begin;
  const std::uint32_t end = details_[id].end;
  const std::span<Entry> arrived = entries.subspan(next, end - next);
  budget.spend(4 + 4 * arrived.size());
  for (Entry &entry : arrived) {
    entry.order = entry.inserted.size() == depth ? pair_key(0, entry.ending.right)
                                                 : pair_key(1, entry.inserted[depth]);
  }
  if (arrived.size() > 1) {
    metered_sort(arrived, budget, [](const Entry &entry) { return entry.order; });
  }

  Node node{.first_child = static_cast<NodeId>(details_.size())};
  for (; next < end && entries[next].inserted.size() == depth; ++next) {
    const SymbolId right = entries[next].ending.right;
    node.rights |= right == kAnySymbol ? ~Word{0} : code_bit(right);
  }
  details_[id].own_end = next;
  while (next < end) {
    const std::uint32_t begin = next;
    while (next < end && entries[next].order == entries[begin].order) {
      ++next;
    }
    symbols_.push_back(entries[begin].inserted[depth]);
    details_.push_back({.parent = id, .begin = begin, .end = next});
    node.children |= code_bit(symbols_.back());
    ++node.child_count;
  }
  nodes_[id] = node;
}

// Duplicates have come to lie side by side. The one that counts is the heaviest, then the first.
void InsertionTrie::add_endings(std::span<const Entry> entries, Budget &budget) {
  Vec<std::uint32_t> kept_before(entries.size() + 1, 0, &budget);
  for (const Details &node : details_) {
    for (std::uint32_t index = node.begin; index < node.own_end; ++index) {
      kept_before[index + 1] =
          index == node.begin || entries[index].order != entries[index - 1].order ? 1 : 0;
    }
    budget.spend(1 + node.own_end - node.begin);
  }
  std::partial_sum(kept_before.begin(), kept_before.end(), kept_before.begin());

  const auto rank = [](const Entry &entry) {
    return std::pair(-entry.weight, entry.ending.number);
  };
  endings_.reserve(kept_before.back());
  log_weights_.reserve(kept_before.back());
  for (std::size_t begin = 0, end = 1; begin < entries.size(); begin = end++) {
    while (end < entries.size() && kept_before[end + 1] == kept_before[end]) {
      ++end;
    }
    budget.spend(4 + end - begin);
    const Entry &kept = *std::ranges::min_element(entries.subspan(begin, end - begin), {}, rank);
    endings_.push_back(kept.ending);
    log_weights_.push_back(kept.weight == 1 ? 0 : std::log(kept.weight));
    is_weighted_ |= kept.weight != 1;
  }
  for (Details &node : details_) {
    budget.spend();
    node = {node.parent, kept_before[node.begin], kept_before[node.own_end], kept_before[node.end]};
  }
}

const Ending *InsertionTrie::find_ending(NodeId id, SymbolId right) const {
  return find_sorted(endings_at(id), right, &Ending::right);
}

// As `heaviest_ending`, for a node that has some ending.
const Ending *InsertionTrie::search_endings(NodeId id, SymbolId right) const {
  const Ending *own = find_ending(id, right);
  const Ending &any = endings_at(id).back();
  if (any.right != kAnySymbol) {
    return own;
  }
  return own != nullptr && log_weight(*own) >= log_weight(any) ? own : &any;
}

NodeId InsertionTrie::search_children(const Node &node, SymbolId symbol) const {
  const Symbols children = Symbols(symbols_).subspan(node.first_child, node.child_count);
  const SymbolId *found = find_sorted(children, symbol, std::identity{});
  return found == nullptr ? kNoNode : static_cast<NodeId>(found - symbols_.data());
}

}  // namespace intarsia::gap_table
