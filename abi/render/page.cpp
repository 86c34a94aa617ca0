#include "abi/render/page.h"

#include <algorithm>
#include <utility>

#include "proto/base/budget.h"

namespace intarsia::render {

void Page::allow(std::uint64_t bytes) {
  ceiling_ = size_ + std::min<std::uint64_t>(bytes, SIZE_MAX - size_);
  usable_ = std::min(capacity_, ceiling_);
}

void Page::expect(std::size_t bytes) {
  if (const std::size_t wanted = size_ + std::min(bytes, ceiling_ - size_); wanted > capacity_) {
    reserve(std::max(wanted, 2 * capacity_));
  }
}

void Page::grow(std::size_t count) {
  constexpr std::size_t kFirstCapacity = 256;
  if (count > ceiling_ - size_) {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  reserve(std::max({size_ + count, 2 * capacity_, kFirstCapacity}));
}

void Page::reserve(std::size_t capacity) {
  auto larger = std::make_unique_for_overwrite<char[]>(capacity);  // NOLINT(*-avoid-c-arrays)
  std::copy_n(bytes_.get(), size_, larger.get());
  bytes_ = std::move(larger);
  capacity_ = capacity;
  usable_ = std::min(capacity_, ceiling_);
}

intarsia_buffer Page::release() {
  allow(1);
  *room(1) = '\0';
  capacity_ = usable_ = 0;
  return {bytes_.release(), std::exchange(size_, 0)};
}

}  // namespace intarsia::render
