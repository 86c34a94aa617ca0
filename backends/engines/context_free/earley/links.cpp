#include "backends/engines/context_free/earley/links.h"

namespace intarsia::context_free {

Links::Links(const Trie &trie, Budget &budget)
    : trie_(trie),
      budget_(budget),
      entries_(budget),
      records_(budget),
      bottoms_(budget),
      skips_(budget) {}

void Links::reset(Keep keep) {
  keep_ = keep;
  entries_.clear();
  records_.clear();
  bottoms_.clear();
  skips_.clear();
}

void Links::record(const EarleySets &sets, Move move, EarleySets::Added added, const Jump *jump) {
  budget_.spend(2);
  entries_.make_room(1);
  entries_.put_if(added.is_new, {sets.last_column(), kNone});
  Record record{keep_ == Keep::kAll ? sets.items()[move.item].origins : added.gained, move, kNone,
                entries_[added.item].first};
  const Position split = column(move.item);
  if (jump != nullptr) {
    record.found = bottoms_.size();
    bottoms_.push({sets.find(jump->nonterminal, block_of(jump->origin)), jump->origin, jump->cell});
  } else if (split == sets.last_column()) {
    // An item moves over an empty string again whenever it gains origins.
    if (keep_ == Keep::kAll) {
      const auto [id, absent] =
          skips_.try_emplace(pair_key(move.state, added.item), records_.size());
      if (!absent) {
        records_[id].origins = record.origins;
        return;
      }
    }
  } else if (const Label label = trie_.label(move.state); !trie_.is_terminal(label)) {
    record.found = sets.find(label, block_of(split));
  }
  entries_[added.item].first = records_.size();
  records_.push(record);
}

}  // namespace intarsia::context_free
