#include "proto/base/budget.h"

#include <new>

#include "proto/base/huge_pages.h"

namespace intarsia {

const char *LimitReached::what() const noexcept {
  switch (reason_) {
    case INTARSIA_REASON_TIME_LIMIT:
      return "the time limit was reached";
    case INTARSIA_REASON_MEMORY_LIMIT:
      return "the memory limit was reached";
    case INTARSIA_REASON_CANCELLED:
      return "the work was cancelled";
    case INTARSIA_REASON_VALUE_LIMIT:
      return "a value is too large: a number may have 4096 bits, and a whole value 256 MiB";
    case INTARSIA_REASON_GUARD_LIMIT:
      return "guards failed in each of the 1024 best parses, and no more are tried";
    default:
      return "a limit was reached";
  }
}

void Budget::charge(std::size_t bytes) {
  if (bytes > max_bytes_ || held_ > max_bytes_ - bytes) {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  held_ += bytes;
}

void Budget::check() {
  fuel_ = kFuel;
  const intarsia_reason reason =
      should_stop_ != nullptr ? should_stop_(context_) : INTARSIA_REASON_NONE;
  if (reason != INTARSIA_REASON_NONE) {
    throw LimitReached(reason);
  }
}

void *Budget::do_allocate(std::size_t bytes, std::size_t alignment) {
  spend(bytes / 8);  // Someone is about to fill it.
  charge(bytes);
  try {
    void *const block = std::pmr::new_delete_resource()->allocate(bytes, alignment);
    prefer_huge_pages(block, bytes);
    return block;
  } catch (const std::bad_alloc &) {
    refund(bytes);
    throw;
  }
}

void Budget::do_deallocate(void *block, std::size_t bytes, std::size_t alignment) {
  std::pmr::new_delete_resource()->deallocate(block, bytes, alignment);
  refund(bytes);
}

}  // namespace intarsia
