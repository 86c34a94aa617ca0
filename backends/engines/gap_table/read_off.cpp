#include "backends/engines/gap_table/read_off.h"

#include <algorithm>

namespace intarsia::gap_table {

ReadOff::ReadOff(const InsertionTrie &trie, const Positions &positions, const ShortRows &rows,
                 Budget &budget)
    : trie_(trie),
      positions_(positions),
      rows_(rows),
      budget_(budget),
      items_(budget),
      latest_(budget),
      candidates_(budget) {}

void ReadOff::read(Derivation &derivation) {
  with_code_ = {};
  for (Position p = 0; p <= positions_.last(); ++p) {
    with_code_[code_of(positions_.symbol(p))] |= bit_of(p);
  }

  start_row({0, positions_.last()});
  filled_ = ~Word{0};  // No insertion begins where an axiom ends.
  if (!list(trie_.axiom_root(), bit_of(0))) {
    list_until_filled();
  }
  derivation.start(retrace(gap_, derivation));

  gap_.i = positions_.last();
  derivation.fill_gaps([&](Cell gap) {
    // The gaps of one row come one after another, the widest first.
    if (gap.i != gap_.i) {
      start_row(gap);
      fill_cells(positions_.neighbours(gap.i).in(0));
      list_until_filled();
    }
    return retrace(gap, derivation);
  });
}

void ReadOff::start_row(Cell gap) {
  gap_ = gap;
  filled_ = 0;
  items_.clear();
  latest_.clear();
  candidates_.clear();
}

void ReadOff::fill_cells(Word positions) {
  positions &= ~filled_ & (bit_of(gap_.j) - 1);
  filled_ |= positions;
  if (positions != 0) {
    candidates_.push({InsertionTrie::root_after(positions_.symbol(gap_.i)), positions});
    if (trie_.node(trie_.root_after_any()).children != 0) {
      candidates_.push({trie_.root_after_any(), positions});
    }
  }
}

// Says whether one of the items ends a rule that fills the gap.
bool ReadOff::list(NodeId node, Word positions) {
  Word reach = 0;
  for_each_position({0, positions}, [&](Position p) { reach |= rows_[p]; });
  const auto [latest, is_new] = latest_.try_emplace(node, 0);
  const Word known = is_new ? 0 : items_[latest].known;
  latest = items_.size();
  items_.push({node, positions, reach, known | reach});

  const Word fresh = reach & ~known & (bit_of(gap_.j) - 1);
  candidates_.make_room(1);
  candidates_.put_if(fresh != 0, {node, fresh});
  return (reach & bit_of(gap_.j)) != 0 && trie_.ends_before(node, positions_.symbol(gap_.j));
}

// The gap's cell is filled, so the candidates do not run out first.
void ReadOff::list_until_filled() {
  while (true) {
    auto [node, positions] = candidates_.pop();
    Word ends = 0;
    while (positions != 0) {
      budget_.spend(2);
      const Position p = first_of(positions);
      const Word alike = twins(p, positions);
      positions ^= alike;
      ends |= trie_.ends_before(node, positions_.symbol(p)) ? alike : 0;
      const NodeId child = trie_.child(trie_.node(node), positions_.symbol(p));
      if (child != kNoNode && list(child, alike)) {
        return;
      }
    }
    fill_cells(ends);
  }
}

// Places the symbols of the gap's first insertion, from the last, and gives its number.
std::uint32_t ReadOff::retrace(Cell gap, Derivation &derivation) const {
  const SymbolId right = positions_.symbol(gap.j);
  const auto first_items = [&](const auto &fits) {
    budget_.spend(items_.size());
    return std::ranges::find_if(items_, [&](const Listed &items) {
      return (items.reach & bit_of(gap.j)) != 0 && fits(items.node);
    });
  };
  NodeId node = first_items([&](NodeId id) { return trie_.ends_before(id, right); })->node;
  const Ending *own = trie_.find_ending(node, right);
  const std::uint32_t number = (own != nullptr ? *own : trie_.endings_at(node).back()).number;
  for (; !trie_.is_root(node); node = trie_.parent(node)) {
    Word places = first_items([&](NodeId id) { return id == node; })->positions;
    while ((rows_[first_of(places)] & bit_of(gap.j)) == 0) {
      places = without_first(places);
    }
    derivation.take(first_of(places));
    derivation.open({first_of(places), gap.j});
    gap.j = first_of(places);
  }
  derivation.open(gap);
  return number;
}

Word ReadOff::twins(Position p, Word among) const {
  const SymbolId symbol = positions_.symbol(p);
  const Word alike = among & with_code_[code_of(symbol)];
  return trie_.codes_are_exact()
             ? alike
             : filter(alike, [&](Position other) { return positions_.symbol(other) == symbol; });
}

}  // namespace intarsia::gap_table
