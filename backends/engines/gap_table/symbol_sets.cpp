#include "backends/engines/gap_table/symbol_sets.h"

#include <functional>
#include <iterator>
#include <string_view>

#include "proto/base/metered_sort.h"

namespace intarsia::gap_table {

SymbolSets::SymbolSets(Budget &budget)
    : budget_(budget),
      pool_(&budget),
      starts_(2, 0, &budget),
      by_hash_(budget),
      unions_(budget),
      merged_(&budget) {}

void SymbolSets::clear() {
  pool_.clear();
  starts_.resize(2);
  by_hash_.clear();
  unions_.clear();
}

SetId SymbolSets::intern(Vec<SymbolId> &symbols) {
  metered_sort(symbols, budget_);
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  return intern_sorted(symbols);
}

SetId SymbolSets::unite(SetId a, SetId b) {
  if (a == b || a == kEmpty || b == kEmpty) {
    return std::max(a, b);
  }
  const auto [united, is_new] = unions_.try_emplace(pair_key(a, b), kEmpty);
  if (!is_new) {
    return united;
  }
  const SetId whole = members(a).size() < members(b).size() ? b : a;
  if (holds_few(whole, whole == a ? b : a)) {
    united = whole;
  } else {
    merged_.clear();
    std::ranges::set_union(members(a), members(b), std::back_inserter(merged_));
    united = intern_sorted(merged_);
  }
  return united;
}

// Spares a merge with a whole lexicon, where a few searches show that it would add nothing.
bool SymbolSets::holds_few(SetId whole, SetId part) {
  constexpr std::size_t kStepsPerSearch = 16;
  const std::size_t work = kStepsPerSearch * members(part).size();
  budget_.spend(work);
  return work < members(whole).size() &&
         std::ranges::all_of(
             members(part), [&](SymbolId symbol) { return contains(whole, symbol); });
}

std::size_t SymbolSets::footprint() const {
  return sizeof(SymbolId) * pool_.size() + kBytesPerMapEntry * (by_hash_.size() + unions_.size());
}

// A set whose hash another has taken is stored afresh each time, which costs only memory.
SetId SymbolSets::intern_sorted(Symbols symbols) {
  if (symbols.empty()) {
    return kEmpty;
  }
  budget_.spend(symbols.size());
  const std::string_view bytes(reinterpret_cast<const char *>(symbols.data()),
                               symbols.size_bytes());
  const auto next = static_cast<SetId>(starts_.size() - 1);
  const auto [known, is_new] = by_hash_.try_emplace(std::hash<std::string_view>{}(bytes), next);
  if (!is_new && std::ranges::equal(members(known), symbols)) {
    return known;
  }
  pool_.insert(pool_.end(), symbols.begin(), symbols.end());
  starts_.push_back(pool_.size());
  return next;
}

}  // namespace intarsia::gap_table
