#include "backends/engines/context_free/earley/part_finder.h"

#include <cstddef>
#include <utility>

namespace intarsia::context_free {

PartFinder::PartFinder(const LinkedChart &chart, Budget &budget)
    : chart_(chart),
      budget_(budget),
      parts_(budget),
      seen_readings_(&budget),
      marks_(budget),
      empties_(budget),
      seen_empties_(budget),
      agenda_(budget),
      cells_(budget),
      seen_cells_(budget),
      listed_index_(budget),
      listed_(budget) {}

const Parts &PartFinder::find() {
  seen_readings_.assign(chart_.input.is_lattice() ? chart_.input.size() : 0, false);
  parts_.readings.clear();
  parts_.constituents.clear();
  parts_.uses.clear();
  parts_.conditional = false;
  seen_empties_.clear();
  marks_.assign(chart_.sets.items().size(), {});
  column_ = chart_.sets.last_column();
  if (column_ == 0) {
    empties_.push(chart_.trie.start());
    list_empties(0);
  } else {
    marks_[chart_.sets.find(chart_.trie.start(), 0)] = {bit_of(0), bit_of(0)};
  }
  for (; column_ > 0; --column_) {
    follow_column();
  }
  return parts_;
}

void PartFinder::follow_column() {
  agenda_.clear();
  seen_cells_.clear();
  listed_index_.clear();
  listed_.clear();
  const std::size_t item_count = chart_.sets.items(column_).size();
  budget_.spend(item_count);
  agenda_.make_room(item_count);
  for (ItemId item = chart_.sets.first_item(column_), i = 0; i < item_count; ++item, ++i) {
    agenda_.put_if(marks_[item].pending != 0, item);
  }
  // First in, first out, so that an item gathers many origins before its links are followed.
  for (std::size_t i = 0; i < agenda_.size(); ++i) {
    const ItemId item = agenda_[i];
    const std::uint64_t pending = std::exchange(marks_[item].pending, 0);
    chart_.links.for_each(item, pending, [&](const Link &link) { follow(item, link); });
  }
}

void PartFinder::follow(ItemId item, const Link &link) {
  if (link.found != kNone) {
    mark(link.found, bit_of(link.split));
  } else if (link.split == column_) {
    empties_.push(chart_.trie.label(link.move.state));
    list_empties(column_);
  } else if (chart_.input.is_lattice()) {
    list_reading(link);
  }
  if (link.cell != kNone) {
    follow_jump(link.cell);
    return;
  }
  mark_prefix(link.move, link.origins);
  if (chart_.trie.is_root(chart_.sets.items()[item].state)) {
    list(link.move.state, chart_.sets.items()[item].block, link.origins);
  }
}

void PartFinder::follow_jump(CellId bottom) {
  const auto enter = [&](CellId cell) {
    if (cell != kNone && seen_cells_.try_emplace(cell, 0).second) {
      cells_.push(cell);
    }
  };
  for (enter(bottom); !cells_.empty();) {
    chart_.leo_items.for_each_step(cells_.pop(),
                                   [&](WaiterId waiter, Position origin, CellId above) {
                                     follow_step(chart_.sets.waiters()[waiter].move, origin);
                                     enter(above);
                                   });
  }
}

void PartFinder::follow_step(Move move, Position origin) {
  mark_prefix(move, bit_of(origin));
  for (const StateId end : chart_.recursion.ends(move.state)) {
    list(end, block_of(origin), bit_of(origin));
    queue_labels(move.state, end);
  }
  list_empties(column_);
}

void PartFinder::mark(ItemId item, std::uint64_t origins) {
  Marks &marks = marks_[item];
  const std::uint64_t gained = origins & ~marks.useful;
  if (gained != 0 && marks.pending == 0 && item >= chart_.sets.first_item(column_)) {
    agenda_.push(item);
  }
  marks.useful |= gained;
  marks.pending |= gained;
}

// Marks the symbols of a body before the one that is moved over.
void PartFinder::mark_prefix(Move move, std::uint64_t origins) {
  if (chart_.sets.items()[move.item].state != kNone) {
    mark(move.item, origins);
  } else {
    queue_prefix(chart_.trie.parent(move.state), chart_.links.column(move.item));
    list_empties(chart_.links.column(move.item));
  }
}

// Queues the symbols that lead to the state, as far back as they have not been at the position.
void PartFinder::queue_prefix(StateId state, Position position) {
  StateId from = state;
  while (!chart_.trie.is_root(from) &&
         seen_empties_.try_emplace(pair_key(from, position), 0).second) {
    from = chart_.trie.parent(from);
  }
  queue_labels(from, state);
}

void PartFinder::queue_labels(StateId from, StateId to) {
  for (StateId state = to; state != from; state = chart_.trie.parent(state)) {
    budget_.spend(4);
    empties_.push(chart_.trie.label(state));
  }
}

// Lists the queued nonterminals as empty at the position, with all that they are made of.
void PartFinder::list_empties(Position position) {
  while (!empties_.empty()) {
    const Label nonterminal = empties_.pop();
    if (seen_empties_.try_emplace(pair_key(nonterminal, position), 0).second) {
      parts_.constituents.push_back({chart_.trie.symbol(nonterminal), position, position});
      for (const StateId body : chart_.trie.empty_bodies(nonterminal)) {
        list_use(body, position, position);
        queue_prefix(body, position);
      }
    }
  }
}

// Lists a production and its head from each origin to the column at hand.
void PartFinder::list(StateId body, std::uint32_t block, std::uint64_t origins) {
  const Label head = chart_.trie.head(body);
  for (auto rest = unlisted(body, block, origins); rest != 0; rest &= rest - 1) {
    list_use(body, lowest_position(block, rest), column_);
  }
  for (auto rest = unlisted(head, block, origins); rest != 0; rest &= rest - 1) {
    parts_.constituents.push_back(
        {chart_.trie.symbol(head), lowest_position(block, rest), column_});
  }
}

// Those of the origins that the state has not had in this column.
std::uint64_t PartFinder::unlisted(StateId state, std::uint32_t block, std::uint64_t origins) {
  budget_.spend(2);
  const auto [index, absent] = listed_index_.try_emplace(pair_key(state, block), listed_.size());
  if (absent) {
    listed_.push(0);
  }
  return origins & ~std::exchange(listed_[index], listed_[index] | origins);
}

void PartFinder::list_reading(const Link &link) {
  budget_.spend(4);
  const std::uint32_t index = chart_.reading(link, column_);
  if (!seen_readings_[index]) {
    seen_readings_[index] = true;
    parts_.readings.push_back(index);
  }
}

void PartFinder::list_use(StateId body, Position begin, Position end) {
  budget_.spend(2);
  parts_.uses.push_back({chart_.trie.production(body), begin, end});
  parts_.conditional |= chart_.trie.source(body).conditional;
}

}  // namespace intarsia::context_free
