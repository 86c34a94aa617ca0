#include "backends/engines/gap_table/explainer.h"

#include <algorithm>

namespace intarsia::gap_table {

Explainer::Explainer(Sweep &sweep, Budget &budget)
    : trie_(sweep.trie()),
      sweep_(sweep),
      budget_(budget),
      openings_(&budget),
      sets_(budget),
      followers_(&budget),
      of_items_(budget),
      with_insertions_(budget),
      items_(&budget),
      found_(&budget),
      is_found_(budget) {
  index_openings();
}

void Explainer::index_openings() {
  for (NodeId root = 0; root < trie_.axiom_root(); ++root) {
    budget_.spend();
    const Node &node = trie_.node(root);
    const auto begin = std::ssize(openings_);
    for (NodeId child = node.first_child; child < node.first_child + node.child_count; ++child) {
      for (const Ending &ending : trie_.endings_from(child)) {
        openings_.push_back({pair_key(root, ending.right), trie_.symbol(child)});
      }
    }
    std::sort(openings_.begin() + begin, openings_.end(), [&](const Opening &a, const Opening &b) {
      budget_.spend();
      return a < b;
    });
    openings_.erase(std::unique(openings_.begin() + begin, openings_.end()), openings_.end());
  }
}

Rejection Explainer::explain() {
  const Positions &positions = sweep_.table().positions();
  sets_.clear();
  of_items_.clear();
  with_insertions_.clear();
  followers_.assign(positions.last(), SymbolSets::kEmpty);

  found_.assign(1, trie_.boundary());
  spread(sweep_.axiom_row(), sets_.intern(found_));
  std::uint32_t furthest = 0;
  SetId expected = SymbolSets::kEmpty;
  for (Position p = 0; p < positions.last(); ++p) {
    budget_.spend();
    if (followers_[p] == SymbolSets::kEmpty) {
      continue;
    }
    const SetId followers = with_insertions(positions.symbol(p), followers_[p]);
    if (goes_on(p, followers)) {
      spread(p, followers);
    } else if (positions.to(p) >= furthest) {
      expected = positions.to(p) == furthest ? sets_.unite(expected, followers) : followers;
      furthest = positions.to(p);
    }
  }
  return rejection(furthest, expected);
}

// Whether one of the position's neighbours is among its followers.
bool Explainer::goes_on(Position p, SetId followers) const {
  const Positions &positions = sweep_.table().positions();
  const auto [begin, end] = positions.neighbours(p);
  return std::ranges::any_of(positions.symbols().subspan(begin, end - begin), [&](SymbolId next) {
    budget_.spend(2);
    return next != trie_.boundary() && sets_.contains(followers, next);
  });
}

// Gives each item of the row its followers, where `rights` can close the row's gap.
void Explainer::spread(Position row, SetId rights) {
  items_.clear();
  sweep_.append_items(row, items_);
  for (const Items &items : items_) {
    if (items.node < trie_.axiom_root()) {
      continue;  // The root of some rules: `with_insertions` has done its part.
    }
    const SetId followers = followers_of_item(items.node, rights);
    for_each_position({items.block, items.positions}, [&](Position p) {
      budget_.spend();
      followers_[p] = sets_.unite(followers_[p], followers);
    });
  }
}

// What can stand after the node's string, in a rule whose right context is one of `rights`.
SetId Explainer::followers_of_item(NodeId node, SetId rights) {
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

// The right neighbours that `left` can get from those in `rights`, by any number of insertions.
SetId Explainer::with_insertions(SymbolId left, SetId rights) {
  const auto [closed, is_new] = with_insertions_.try_emplace(pair_key(left, rights), rights);
  if (!is_new) {
    return closed;
  }
  found_.clear();
  is_found_.clear();
  const auto add = [&](SymbolId symbol) {
    budget_.spend(2);
    if (is_found_.try_emplace(symbol, 0).second) {
      found_.push_back(symbol);
    }
  };
  const auto insert_before = [&](SymbolId right) {
    for (const NodeId root : {InsertionTrie::root_after(left), trie_.root_after_any()}) {
      for (const Opening &opening : std::ranges::equal_range(openings_, pair_key(root, right), {},
                                                             &Opening::root_and_right)) {
        add(opening.first);
      }
    }
  };
  std::ranges::for_each(sets_.members(rights), add);
  insert_before(kAnySymbol);
  for (std::size_t done = 0; done < found_.size();) {
    insert_before(found_[done++]);
  }
  closed = sets_.intern(found_);
  return closed;
}

Rejection Explainer::rejection(std::uint32_t vertex, SetId followers) {
  const Symbols symbols = sets_.members(followers);
  const bool can_end = sets_.contains(followers, trie_.boundary());  // It sorts last.
  return {.position = vertex,
          .expected = can_end ? symbols.first(symbols.size() - 1) : symbols,
          .end_expected = can_end};
}

}  // namespace intarsia::gap_table
