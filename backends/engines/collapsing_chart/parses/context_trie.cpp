#include "backends/engines/collapsing_chart/parses/context_trie.h"

#include <algorithm>

namespace intarsia::chart {

ContextTrie::ContextTrie(Hand hand, Budget &budget)
    : hand_(hand),
      budget_(budget),
      strings_(&budget),
      nodes_(1, &budget),
      children_(budget),
      sought_(budget) {}

Demand ContextTrie::add(Symbols context, std::uint32_t position) {
  if (context.empty()) {
    return kNoDemand;
  }
  const std::uint32_t begin = next_number(strings_.size());
  strings_.insert(strings_.end(), context.begin(), context.end());
  if (hand_ == Hand::kLeft) {
    std::reverse(strings_.begin() + begin, strings_.end());
  }
  sought_.try_emplace(pair_key(strings_[begin], position), 0);
  const Demand demand = insert_from(begin);
  if (nodes_[demand].is_context) {
    strings_.resize(begin);
    return demand;
  }
  nodes_[demand].is_context = true;
  for (std::uint32_t later = begin + 1; later < strings_.size(); ++later) {
    sought_.try_emplace(pair_key(strings_[later], kNone), 0);
    insert_from(later);
  }
  return demand;
}

Face ContextTrie::face_of(SymbolId symbol, std::uint32_t position, bool may_be_passed) const {
  const bool is_sought = sought_.find(pair_key(symbol, position)) != nullptr ||
                         sought_.find(pair_key(symbol, kNone)) != nullptr;
  return is_sought ? face(walk(kRoot, {&symbol, 1}), may_be_passed) : kOpaque;
}

Face ContextTrie::face_of_both(Face nearer, Face further) const {
  if (nearer % 2 == 0) {
    return nearer;
  }
  const Symbols added = string_of(further / 2);
  const std::uint32_t node = walk(nearer / 2, added);
  const bool has_all = nodes_[node].size == nodes_[nearer / 2].size + added.size();
  return face(node, has_all && further % 2 == 1);
}

Demand ContextTrie::after(Demand demand, Face passed) const {
  const Symbols wanted = string_of(demand);
  const Symbols shown = string_of(passed / 2);
  const auto [unmet, unread] = std::ranges::mismatch(wanted, shown);
  if (unmet == wanted.end()) {
    return kNoDemand;
  }
  return unread == shown.end() && passed % 2 == 1 ? walk(kRoot, {unmet, wanted.end()}) : kNone;
}

std::uint32_t ContextTrie::walk(std::uint32_t node, Symbols string) const {
  for (const SymbolId symbol : string) {
    budget_.spend(2);
    const std::uint32_t *child = children_.find(pair_key(node, symbol));
    if (child == nullptr) {
      break;
    }
    node = *child;
  }
  return node;
}

// Adds the string from there to the end of `strings_`.
std::uint32_t ContextTrie::insert_from(std::uint32_t begin) {
  std::uint32_t node = kRoot;
  for (std::uint32_t size = 1; begin + size <= strings_.size(); ++size) {
    budget_.spend(4);
    nodes_[node].has_children = true;
    const auto [child, is_new] = children_.try_emplace(pair_key(node, strings_[begin + size - 1]),
                                                       next_number(2 * nodes_.size()) / 2);
    if (is_new) {
      nodes_.push_back({.begin = begin, .size = size});
    }
    node = child;
  }
  return node;
}

}  // namespace intarsia::chart
