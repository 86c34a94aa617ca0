#include "backends/engines/gap_table/followers.h"

#include <algorithm>

#include "proto/base/input_limits.h"
#include "proto/base/metered_sort.h"

namespace intarsia::gap_table {

Followers::Followers(const InsertionTrie &trie, SymbolSets &sets, Budget &budget)
    : trie_(trie),
      sets_(sets),
      budget_(budget),
      of_items_(budget),
      closures_(budget),
      root_numbers_(budget),
      opening_starts_(1, 0, &budget),
      openings_(&budget),
      found_(&budget),
      is_found_(&budget) {}

// A workspace that holds too much is dropped whole, so the bound stays well below that.
void Followers::trim() {
  constexpr std::size_t kMaxKeptBytes = 10 * kMebibyte;
  const std::size_t entries = of_items_.size() + closures_.size();
  if (sets_.footprint() + kBytesPerMapEntry * entries > kMaxKeptBytes) {
    sets_.clear();
    of_items_.clear();
    closures_.clear();
  }
}

SetId Followers::at_end() {
  found_.assign(1, trie_.boundary());
  return sets_.intern(found_);
}

SetId Followers::of_item(NodeId node, SetId rights) {
  const auto [followers, is_new] =
      of_items_.try_emplace(pair_key(node, rights), SymbolSets::kEmpty);
  if (!is_new) {
    return followers;
  }
  const auto fits = [&](const Ending &ending) {
    budget_.spend(2);
    return ending.right == kAnySymbol || sets_.contains(rights, ending.right);
  };
  found_.clear();
  SetId inherited = SymbolSets::kEmpty;
  for (const Ending &ending : trie_.endings_at(node)) {
    if (ending.right == kAnySymbol) {
      inherited = rights;
    } else if (fits(ending)) {
      found_.push_back(ending.right);
    }
  }
  const NodeId first = trie_.node(node).first_child;
  for (NodeId child = first; child < first + trie_.node(node).child_count; ++child) {
    if (std::ranges::any_of(trie_.endings_from(child), fits)) {
      found_.push_back(trie_.symbol(child));
    }
  }
  followers = sets_.unite(inherited, sets_.intern(found_));
  return followers;
}

// The rules without a left context go first, since their part is the same for every symbol.
SetId Followers::with_insertions(SymbolId left, SetId rights) {
  return close(InsertionTrie::root_after(left), close(trie_.root_after_any(), rights));
}

// Closes the set under the root's rules and those without a left context. Unless these are the
// same, the set must be closed under the latter already.
SetId Followers::close(NodeId root, SetId rights) {
  if (trie_.node(root).children == 0) {
    return rights;
  }
  const auto [closed, is_new] = closures_.try_emplace(pair_key(root, rights), rights);
  if (!is_new) {
    return closed;
  }
  const std::uint32_t any_number = index_openings(trie_.root_after_any());
  const Openings own = openings(index_openings(root));
  is_found_.resize(trie_.boundary());
  found_.clear();

  // Of the rules and the set, the smaller is gone through.
  if (own.size() < sets_.members(rights).size()) {
    for (const Opening &opening : own) {
      budget_.spend(4);
      if (opening.right == kAnySymbol || sets_.contains(rights, opening.right)) {
        add(opening.first, rights);
      }
    }
  } else {
    add_openers(own, kAnySymbol, rights);
    for (const SymbolId right : sets_.members(rights)) {
      add_openers(own, right, rights);
    }
  }
  for (std::size_t done = 0; done < found_.size(); ++done) {
    add_openers(own, found_[done], rights);
    add_openers(openings(any_number), found_[done], rights);
  }

  for (const SymbolId symbol : found_) {
    is_found_[symbol] = false;
  }
  closed = sets_.unite(rights, sets_.intern(found_));
  return closed;
}

void Followers::add_openers(Openings all, SymbolId right, SetId known) {
  budget_.spend(4);
  auto opening = std::ranges::lower_bound(all, right, {}, &Opening::right);
  for (; opening != all.end() && opening->right == right; ++opening) {
    add(opening->first, known);
  }
}

void Followers::add(SymbolId symbol, SetId known) {
  budget_.spend(4);
  if (!is_found_[symbol] && !sets_.contains(known, symbol)) {
    is_found_[symbol] = true;
    found_.push_back(symbol);
  }
}

// Gives the root's number among those that are indexed.
std::uint32_t Followers::index_openings(NodeId root) {
  const auto [number, is_new] =
      root_numbers_.try_emplace(root, static_cast<std::uint32_t>(root_numbers_.size()));
  if (is_new) {
    const Node &node = trie_.node(root);
    for (NodeId child = node.first_child; child < node.first_child + node.child_count; ++child) {
      for (const Ending &ending : trie_.endings_from(child)) {
        budget_.spend();
        openings_.push_back({ending.right, trie_.symbol(child)});
      }
    }
    const std::span added = std::span(openings_).subspan(opening_starts_.back());
    metered_sort(added, budget_);
    openings_.resize(opening_starts_.back() +
                     (std::unique(added.begin(), added.end()) - added.begin()));
    opening_starts_.push_back(openings_.size());
  }
  return number;
}

Followers::Openings Followers::openings(std::uint32_t number) const {
  return {openings_.data() + opening_starts_[number],
          openings_.data() + opening_starts_[number + 1]};
}

}  // namespace intarsia::gap_table
