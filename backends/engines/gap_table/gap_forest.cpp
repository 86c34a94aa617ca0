#include "backends/engines/gap_table/gap_forest.h"

#include <algorithm>
#include <cmath>

namespace intarsia::gap_table {

GapForest::GapForest(const RuleSet &grammar, Sweep &sweep, Budget &budget)
    : grammar_(grammar),
      sweep_(sweep),
      budget_(budget),
      columns_(budget),
      items_(&budget),
      rows_(&budget),
      parts_(&budget),
      cell_numbers_(budget),
      item_numbers_(budget) {}

void GapForest::reset(std::size_t max_alternatives) {
  max_alternatives_ = max_alternatives;
  columns_.transpose(sweep_.table());
  items_.clear();
  rows_.assign(sweep_.axiom_row() + 1, {});
  parts_.assign(1, {sweep_.axiom_row(), sweep_.table().last()});
  cell_numbers_.clear();
  item_numbers_.clear();
}

ForestNode GapForest::root() { return 0; }

// Gives the row's items at least up to the block. A row that is swept anew is swept twice as far.
std::span<const Items> GapForest::items_of(Position row, Block block) {
  Range &range = rows_[row];
  if (range.swept <= block) {
    const Block own = row == sweep_.axiom_row() ? 0 : block_of(row);
    range.swept = max_alternatives_ == kAllAlternatives ? kNoBlock : 2 * (block + 1) - own;
    range.begin = items_.size();
    sweep_.append_items(row, items_, range.swept);
    range.end = items_.size();
  }
  return {items_.data() + range.begin, items_.data() + range.end};
}

// Visits the items of the part's row, with those of their positions that have a cell to the part's
// end, until `visit` says false.
template <class Visit>
void GapForest::for_each_meeting(const Part &part, const Visit &visit) {
  std::span<const Piece> column = columns_.column(part.end);
  const auto from = [&](Block block) {
    return std::ranges::lower_bound(column, block, {}, &Piece::block);
  };
  column = {from(part.row == sweep_.axiom_row() ? 0 : block_of(part.row)), column.end()};
  while (!column.empty()) {
    const std::span<const Items> row = items_of(part.row, column.front().block);
    const auto unswept = from(rows_[part.row].swept);
    if (!meet(row, {column.begin(), unswept}, visit)) {
      return;
    }
    column = {unswept, column.end()};
  }
}

// Whichever list is behind leaps forward, so the shorter one sets the cost: a list of a million
// tokens has one long row or one long column.
template <class Visit>
bool GapForest::meet(std::span<const Items> row, std::span<const Piece> column,
                     const Visit &visit) {
  auto items = row.begin();
  auto piece = column.begin();
  while (items != row.end() && piece != column.end()) {
    budget_.spend();
    if (items->block < piece->block) {
      items = std::ranges::lower_bound(items, row.end(), piece->block, {}, &Items::block);
    } else if (piece->block < items->block) {
      piece = std::ranges::lower_bound(piece, column.end(), items->block, {}, &Piece::block);
    } else {
      const Word positions = items->positions & piece->bits;
      if (positions != 0 && !visit(*items, positions)) {
        return false;
      }
      ++items;
    }
  }
  return true;
}

// Visits each way to derive the part, as an item and for a cell the number of its rule or axiom,
// until `visit` says false.
template <class Visit>
void GapForest::for_each_split(const Part &part, const Visit &visit) {
  const InsertionTrie &trie = sweep_.trie();
  const SymbolId right = sweep_.table().symbol(part.end);
  for_each_meeting(part, [&](const Items &items, Word positions) {
    const auto visit_each = [&](std::uint32_t number) {
      Word rest = positions;
      while (rest != 0 && visit(items, first_of(rest, items.block), number)) {
        rest = without_first(rest);
      }
      return rest == 0;
    };
    const auto visit_ending = [&](SymbolId context) {
      const Ending *ending = trie.find_ending(items.node, context);
      return ending == nullptr || visit_each(ending->number);
    };
    if (part.node != kNoNode) {
      return items.node != trie.parent(part.node) || visit_each(0);
    }
    return !trie.ends_before(items.node, right) ||
           (visit_ending(right) && visit_ending(kAnySymbol));
  });
}

void GapForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  const Part part = parts_[node];
  std::size_t room = max_alternatives_;
  for_each_split(part, [&](const Items &items, Position p, std::uint32_t number) {
    alternatives.push_back({item(part.row, items, p), cell(p, part.end), number});
    return --room > 0;
  });
}

double GapForest::log_weight(ForestNode node, const Alternative &alternative) const {
  const Part &part = parts_[node];
  if (part.node != kNoNode) {
    return sweep_.table().positions().log_weight(part.end);
  }
  return std::log(part.row == sweep_.axiom_row() ? grammar_.axioms()[alternative.label].weight
                                                 : grammar_.rules()[alternative.label].weight);
}

// Preorder takes the gaps from left to right.
void GapForest::read(Tree tree, Derivation &derivation) const {
  budget_.spend(tree.size());
  derivation.start(tree.front().alternative.label);
  for (const Choice &choice : tree.subspan(1)) {
    const Part &part = parts_[choice.node];
    if (part.node == kNoNode) {
      derivation.insert(choice.alternative.label, part.row);
    } else {
      derivation.take(part.end);
    }
  }
}

const Rule &GapForest::rule_in_cell(Position i, Position j) {
  std::uint32_t found = 0;
  for_each_split({i, j}, [&](const Items & /*items*/, Position /*p*/, std::uint32_t number) {
    found = number;
    return false;
  });
  return grammar_.rules()[found];
}

ForestNode GapForest::cell(Position i, Position j) {
  return sweep_.table().positions().are_neighbours(i, j)
             ? kNoForestNode
             : intern(cell_numbers_, pair_key(i, j), {i, j});
}

ForestNode GapForest::item(Position row, const Items &items, Position p) {
  if (sweep_.trie().is_root(items.node)) {
    return kNoForestNode;
  }
  const auto index = static_cast<std::uint64_t>(&items - items_.data());
  return intern(item_numbers_, index * kWordBits + p % kWordBits, {row, p, items.node});
}

ForestNode GapForest::intern(FlatMap &numbers, std::uint64_t key, Part part) {
  budget_.spend(2);
  const auto [number, is_new] = numbers.try_emplace(key, static_cast<ForestNode>(parts_.size()));
  if (is_new) {
    parts_.push_back(part);
  }
  return number;
}

}  // namespace intarsia::gap_table
