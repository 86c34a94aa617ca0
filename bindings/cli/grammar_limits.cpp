#include "bindings/cli/grammar_limits.h"

#include <algorithm>

namespace intarsia::cli {

Limits GrammarLimits::left() const {
  using Seconds = std::chrono::duration<double>;
  constexpr Seconds kLeast{0.001};  // To the library, 0 is no limit.
  const Seconds rest = Seconds(timeout_seconds) - (std::chrono::steady_clock::now() - start);
  return {.timeout = timeout_seconds > 0 ? std::max(rest, kLeast) : Seconds::zero(),
          .max_memory = std::uint64_t{max_memory_mebibytes} << 20};
}

}  // namespace intarsia::cli
