#include "bindings/cli/grammar_limits.h"

#include <algorithm>

namespace intarsia::cli {

intarsia_limits GrammarLimits::left() const {
  constexpr double kLeastSeconds = 0.001;
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  return {.size = sizeof(intarsia_limits),
          .timeout_seconds =
              timeout_seconds > 0 ? std::max(timeout_seconds - spent.count(), kLeastSeconds) : 0,
          .max_memory_bytes = std::uint64_t{max_memory_mebibytes} << 20};
}

}  // namespace intarsia::cli
