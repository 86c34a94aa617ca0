// Page faults would be a third of the time of a long text's tree. Huge pages spare most of them.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace intarsia {

// For a block that is about to be filled. It is only advice, and does nothing for a small block.
inline void prefer_huge_pages([[maybe_unused]] void *block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  if (bytes >= 2 * kHugePage && std::align(kHugePage, kHugePage, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % kHugePage, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace intarsia
