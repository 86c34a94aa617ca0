// Sets of symbols, each stored once. A long sentence asks for the same few sets over and over, so
// this keeps an explanation from costing the length times the alphabet.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::gap_table {

using SetId = std::uint32_t;

// What an entry of a FlatMap takes up, with its share of the free slots.
inline constexpr std::size_t kBytesPerMapEntry = 64;

class SymbolSets {
 public:
  static constexpr SetId kEmpty = 0;

  explicit SymbolSets(Budget &budget);

  // Forgets every set but the empty one.
  void clear();

  // Sorts the symbols, which may repeat.
  SetId intern(Vec<SymbolId> &symbols);
  SetId unite(SetId a, SetId b);

  // What the sets take up, in bytes.
  [[nodiscard]] std::size_t footprint() const;

  // In order. Valid until the next set is made.
  [[nodiscard]] Symbols members(SetId set) const {
    return {pool_.data() + starts_[set], pool_.data() + starts_[set + 1]};
  }
  [[nodiscard]] bool contains(SetId set, SymbolId symbol) const {
    return std::ranges::binary_search(members(set), symbol);
  }

 private:
  bool holds_few(SetId whole, SetId part);
  SetId intern_sorted(Symbols symbols);

  Budget &budget_;
  Vec<SymbolId> pool_;
  Vec<std::size_t> starts_;
  FlatMap by_hash_;
  FlatMap unions_;
  Vec<SymbolId> merged_;
};

}  // namespace intarsia::gap_table
