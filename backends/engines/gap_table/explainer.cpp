#include "backends/engines/gap_table/explainer.h"

#include <algorithm>

namespace intarsia::gap_table {

Explainer::Explainer(Sweep &sweep, Budget &budget)
    : trie_(sweep.trie()),
      sweep_(sweep),
      budget_(budget),
      sets_(budget),
      followers_(trie_, sets_, budget),
      brought_(&budget),
      items_(&budget) {}

Rejection Explainer::explain() {
  const Positions &positions = sweep_.table().positions();
  followers_.trim();
  brought_.assign(positions.last(), SymbolSets::kEmpty);
  spread(sweep_.axiom_row(), followers_.at_end());
  std::uint32_t furthest = 0;
  SetId expected = SymbolSets::kEmpty;
  for (Position p = 0; p < positions.last(); ++p) {
    budget_.spend();
    if (brought_[p] == SymbolSets::kEmpty) {
      continue;
    }
    const SetId followers = followers_.with_insertions(positions.symbol(p), brought_[p]);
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
    const SetId followers = followers_.of_item(items.node, rights);
    for_each_position({items.block, items.positions}, [&](Position p) {
      budget_.spend();
      brought_[p] = sets_.unite(brought_[p], followers);
    });
  }
}

Rejection Explainer::rejection(std::uint32_t vertex, SetId followers) {
  const Symbols symbols = sets_.members(followers);
  const bool can_end = sets_.contains(followers, trie_.boundary());  // It sorts last.
  return {.position = vertex,
          .expected = can_end ? symbols.first(symbols.size() - 1) : symbols,
          .end_expected = can_end};
}

}  // namespace intarsia::gap_table
