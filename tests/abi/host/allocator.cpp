#include "tests/abi/host/allocator.h"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace intarsia::test {

constinit Allocations allocations;

namespace {

void *try_allocate(std::size_t size, std::align_val_t alignment = {}) noexcept {
  const std::int64_t number = allocations.made++;
  void *block = nullptr;
  if ((number >= allocations.fail_from && number < allocations.fail_until) ||
      posix_memalign(&block,
                     std::max(static_cast<std::size_t>(alignment), alignof(std::max_align_t)),
                     size) != 0) {
    return nullptr;
  }
  ++allocations.live;
  return block;
}

void *allocate(std::size_t size, std::align_val_t alignment = {}) {
  void *const block = try_allocate(size, alignment);
  return block != nullptr ? block : throw std::bad_alloc();
}

void release(void *block) noexcept {
  allocations.live -= block != nullptr ? 1 : 0;
  std::free(block);
}

}  // namespace
}  // namespace intarsia::test

using intarsia::test::allocate;
using intarsia::test::release;
using intarsia::test::try_allocate;

// Every form that is used, since a sanitizer's own would not forward to the basic ones.
void *operator new(std::size_t size) { return allocate(size); }
void *operator new[](std::size_t size) { return allocate(size); }
void *operator new(std::size_t size, std::align_val_t to) { return allocate(size, to); }
void *operator new(std::size_t size, const std::nothrow_t &) noexcept { return try_allocate(size); }
void operator delete(void *block) noexcept { release(block); }
void operator delete[](void *block) noexcept { release(block); }
void operator delete(void *block, std::size_t) noexcept { release(block); }
void operator delete[](void *block, std::size_t) noexcept { release(block); }
void operator delete(void *block, std::align_val_t) noexcept { release(block); }
void operator delete(void *block, std::size_t, std::align_val_t) noexcept { release(block); }
