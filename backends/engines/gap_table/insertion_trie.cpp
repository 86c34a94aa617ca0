#include "backends/engines/gap_table/insertion_trie.h"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>

#include "proto/base/flat_map.h"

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
  std::uint64_t order = 0;  // among the entries of the node that it has come to
};

// The tries grow level by level, as in a radix sort: each node sorts the entries that have come to
// it by their next symbol, and hands each run to a new child.
InsertionTrie::InsertionTrie(const RuleSet &grammar) : boundary_(grammar.unknown_token()) {
  std::vector<Entry> entries = add_roots(grammar);
  NodeId id = 0;
  for (std::uint32_t depth = 0; id < nodes_.size(); ++depth) {
    for (const std::size_t level_end = nodes_.size(); id < level_end; ++id) {
      add_children(id, depth, entries);
    }
  }
  for (NodeId child = id - 1; !is_root(child); --child) {
    nodes_[parent(child)].rights_below |= nodes_[child].rights | nodes_[child].rights_below;
  }
  endings_.reserve(entries.size());
  for (const Entry &entry : entries) {
    endings_.push_back(entry.ending);
  }
}

// Gives the entries, grouped by root.
std::vector<InsertionTrie::Entry> InsertionTrie::add_roots(const RuleSet &grammar) {
  const std::vector<Rule> rules = grammar.distinct_rules();
  const std::vector<Axiom> axioms = grammar.distinct_axioms();
  const auto for_each_entry = [&](const auto &visit) {
    for (const Rule &rule : rules) {
      const Symbols left = rule.left_context();
      const Symbols right = rule.right_context();
      visit(details_[left.empty() ? root_after_any() : root_after(left.back())],
            Entry{rule.replacement(), {right.empty() ? kAnySymbol : right.front(), rule.number}});
    }
    for (const Axiom &axiom : axioms) {
      visit(details_[axiom_root()], Entry{axiom.symbols, {boundary_, axiom.number}});
    }
  };

  const std::size_t roots = axiom_root() + 1;
  nodes_.resize(roots);
  details_.resize(roots);
  symbols_.resize(roots, boundary_);
  for_each_entry([](Details &root, const Entry & /*entry*/) { ++root.end; });
  std::uint32_t total = 0;
  for (Details &root : details_) {
    root.begin = total;
    total += std::exchange(root.end, total);
  }
  std::vector<Entry> entries(total);
  for_each_entry([&](Details &root, const Entry &entry) { entries[root.end++] = entry; });
  return entries;
}

void InsertionTrie::add_children(NodeId id, std::uint32_t depth, std::span<Entry> entries) {
  std::uint32_t next = details_[id].begin;
  const std::uint32_t end = details_[id].end;
  const std::span<Entry> arrived = entries.subspan(next, end - next);
  for (Entry &entry : arrived) {
    entry.order = entry.inserted.size() == depth ? pair_key(0, entry.ending.right)
                                                 : pair_key(1, entry.inserted[depth]);
  }
  std::ranges::sort(arrived, {}, &Entry::order);

  Node node{.first_child = static_cast<NodeId>(nodes_.size())};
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
    nodes_.emplace_back();
    node.children |= code_bit(symbols_.back());
    ++node.child_count;
  }
  nodes_[id] = node;
}

const Ending *InsertionTrie::find_ending(NodeId id, SymbolId right) const {
  return find_sorted(endings_at(id), right, &Ending::right);
}

NodeId InsertionTrie::search_children(const Node &node, SymbolId symbol) const {
  const Symbols children = Symbols(symbols_).subspan(node.first_child, node.child_count);
  const SymbolId *found = find_sorted(children, symbol, std::identity{});
  return found == nullptr ? kNoNode : static_cast<NodeId>(found - symbols_.data());
}

}  // namespace intarsia::gap_table
