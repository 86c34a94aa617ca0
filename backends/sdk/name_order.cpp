#include "backends/sdk/name_order.h"

#include <algorithm>
#include <bit>
#include <string_view>
#include <tuple>
#include <utility>

namespace intarsia {

NameOrder::Sorted NameOrder::sort(Symbols terminals) {
  if (present_.empty()) {
    rank_names();
  }
  for (const SymbolId id : terminals) {
    present_[rank_[id] / 64] |= std::uint64_t{1} << rank_[id] % 64;
  }
  sorted_.clear();
  std::size_t plain = 0;
  for (std::size_t word = 0; word < present_.size(); ++word) {
    for (std::uint64_t bits = std::exchange(present_[word], 0); bits != 0; bits &= bits - 1) {
      const std::size_t rank = 64 * word + std::countr_zero(bits);
      sorted_.push_back(names_[rank]);
      plain += rank < plain_count_ ? 1 : 0;
    }
  }
  return {std::span(sorted_).first(plain), std::span(sorted_).subspan(plain)};
}

void NameOrder::rank_names() {
  std::vector<std::tuple<bool, std::string_view, SymbolId>> terminals;
  for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
    if (const Symbol &symbol = grammar_.symbols()[id]; symbol.terminal) {
      terminals.emplace_back(symbol.is_pattern(), symbol.name, id);
    }
  }
  std::ranges::sort(terminals);
  rank_.resize(grammar_.symbol_count());
  for (const auto &[is_pattern, name, id] : terminals) {
    if (names_.empty() || *names_.back() != name || (is_pattern && names_.size() == plain_count_)) {
      names_.push_back(&grammar_.name(id));
      plain_count_ += is_pattern ? 0 : 1;
    }
    rank_[id] = static_cast<std::uint32_t>(names_.size() - 1);
  }
  present_.resize(names_.size() / 64 + 1);
}

}  // namespace intarsia
