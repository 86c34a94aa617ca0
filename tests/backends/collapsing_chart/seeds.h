// How many random grammars a property is tried on. Set INTARSIA_TEST_SEEDS for a longer run.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace intarsia::test {

inline std::uint32_t seed_count() {
  const char *wanted = std::getenv("INTARSIA_TEST_SEEDS");  // NOLINT(concurrency-mt-unsafe)
  return wanted == nullptr ? 150 : static_cast<std::uint32_t>(std::stoul(wanted));
}

}  // namespace intarsia::test
