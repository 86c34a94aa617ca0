// The program's operator new, which the library and its plugins use too: counted, and failing on
// demand.
#pragma once

#include <atomic>
#include <cstdint>

namespace intarsia::test {

struct Allocations {
  std::atomic<std::int64_t> made = 0;
  std::atomic<std::int64_t> live = 0;

  // The allocations from `fail_from` up to `fail_until` fail, as `made` numbers them.
  std::atomic<std::int64_t> fail_from = 0;
  std::atomic<std::int64_t> fail_until = 0;
};

extern Allocations allocations;

}  // namespace intarsia::test
