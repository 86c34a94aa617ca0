#include "backends/engines/gap_table/checkpoints.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <string_view>

namespace intarsia::gap_table {

void Checkpoints::reset(std::size_t max_words) {
  max_words_ = std::min<std::size_t>(max_words, std::numeric_limits<std::uint32_t>::max());
  by_hash_.clear();
  pool_.clear();
}

std::optional<Position> Checkpoints::pass(Position row, std::span<const Word> state) {
  if (pool_.size() > max_words_) {
    reset(max_words_);
  }
  budget_.spend(state.size());
  const std::string_view bytes(reinterpret_cast<const char *>(state.data()), state.size_bytes());
  const auto [start, is_new] = by_hash_.try_emplace(std::hash<std::string_view>{}(bytes),
                                                    static_cast<std::uint32_t>(pool_.size()));
  if (is_new) {
    pool_.insert(pool_.end(), {row, state.size()});
    pool_.insert(pool_.end(), state.begin(), state.end());
  } else if (std::ranges::equal(std::span(pool_).subspan(start + 2, pool_[start + 1]), state)) {
    return static_cast<Position>(pool_[start]);
  }
  return std::nullopt;
}

}  // namespace intarsia::gap_table
