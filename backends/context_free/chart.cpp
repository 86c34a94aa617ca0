#include "backends/context_free/chart.h"

#include <algorithm>

namespace intarsia::context_free {

void Chart::clear() {
  items.clear();
  waiters.clear();
  links.clear();
  first_links.clear();
  columns_.clear();
  slots_.clear();
}

Position Chart::column_of(ItemId item) const {
  const Column *const after = std::ranges::upper_bound(columns_, item, {}, &Column::first_item);
  return static_cast<Position>(after - columns_.begin() - 1);
}

void Chart::reserve_awaited(std::size_t count) {
  if (count > 0) {
    const std::size_t size = std::bit_ceil(2 * count);
    slots_.append(size, {kNone, kNone});
    columns_.end()[-1].slot_mask = static_cast<std::uint32_t>(size - 1);
  }
}

}  // namespace intarsia::context_free
