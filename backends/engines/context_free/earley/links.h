// How each item of a chart arose. A verdict needs none of this.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/earley/earley_sets.h"
#include "backends/engines/context_free/earley/leo_items.h"
#include "backends/engines/context_free/earley/trie.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

// A nonterminal that ends in the column at hand, and the cell of its waiters, which are jumped
// over.
struct Jump {
  Label nonterminal;
  Position origin;
  CellId cell;
};

// One way in which an item arose, for some of its origins.
struct Link {
  std::uint64_t origins;
  Move move;
  ItemId found;    // the nonterminal that was moved over, or kNone for a token or the empty string
  Position split;  // where it begins
  CellId cell;     // for a jump, the one that it is from; otherwise kNone
};

class Links {
 public:
  // With `kFirst`, an item keeps for each origin only the link that brought it. That leads only to
  // what was found before, so such links make one finite tree, and are no more than Earley's items.
  enum class Keep : std::uint8_t { kFirst, kAll };

  Links(const Trie &trie, Budget &budget);

  void reset(Keep keep);
  [[nodiscard]] Keep keep() const { return keep_; }

  // For the move that has just been made in the last column. `jump` is null but for a jump.
  void add(const EarleySets &sets, Move move, EarleySets::Added added, const Jump *jump) {
    if (added.gained != 0 || keep_ == Keep::kAll) {
      record(sets, move, added, jump);
    }
  }

  // Comes after `EarleySets::add_empty_prefixes`.
  void add_empty_prefixes(Position column) {
    entries_.push({column, kNone});
    skips_.clear();
  }

  [[nodiscard]] Position column(ItemId item) const { return entries_[item].column; }

  // Visits the item's links for any of the origins, cut down to those.
  template <class Visit>
  void for_each(ItemId item, std::uint64_t origins, Visit visit) const {
    for (std::uint32_t id = entries_[item].first; id != kNone; id = records_[id].next) {
      budget_.spend();
      const Record &record = records_[id];
      if ((record.origins & origins) == 0) {
        continue;
      }
      Link link{record.origins & origins, record.move, record.found, column(record.move.item),
                kNone};
      if (trie_.is_root(record.move.state)) [[unlikely]] {
        const Bottom &bottom = bottoms_[record.found];
        link = {link.origins, link.move, bottom.found, bottom.split, bottom.cell};
      }
      visit(link);
    }
  }

 private:
  struct Entry {
    Position column;
    std::uint32_t first;  // of its records
  };

  struct Record {
    std::uint64_t origins;
    Move move;
    std::uint32_t found;  // for a jump, an index into `bottoms_`
    std::uint32_t next;
  };

  struct Bottom {
    ItemId found;
    Position split;
    CellId cell;
  };

  void record(const EarleySets &sets, Move move, EarleySets::Added added, const Jump *jump);

  const Trie &trie_;
  Budget &budget_;
  Keep keep_ = Keep::kAll;
  PodVector<Entry> entries_;  // by item
  PodVector<Record> records_;
  PodVector<Bottom> bottoms_;
  FlatMap skips_;  // the last column's records over an empty string, by state and item
};

}  // namespace intarsia::context_free
