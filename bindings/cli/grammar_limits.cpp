#include "bindings/cli/grammar_limits.h"

#include <algorithm>
#include <string>

#include "bindings/cpp/client.h"

namespace intarsia::cli {

intarsia_limits GrammarLimits::left() const {
  constexpr double kLeastSeconds = 0.001;
  return {.size = sizeof(intarsia_limits),
          .timeout_seconds = timeout_seconds > 0 ? std::max(seconds_left(), kLeastSeconds) : 0,
          .max_memory_bytes = std::uint64_t{max_memory_mebibytes} << 20};
}

void GrammarLimits::check(std::uint64_t bytes) const {
  if (timeout_seconds > 0 && seconds_left() <= 0) {
    throw client::Error(INTARSIA_STOPPED, "error: the time limit was reached", Reason::kTimeLimit);
  }
  if (max_memory_mebibytes > 0 && bytes > std::uint64_t{max_memory_mebibytes} << 20) {
    throw client::Error(
        INTARSIA_STOPPED,
        "error: the memory limit of " + std::to_string(max_memory_mebibytes) + " MiB was reached",
        Reason::kMemoryLimit);
  }
}

double GrammarLimits::seconds_left() const {
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  return timeout_seconds - spent.count();
}

}  // namespace intarsia::cli
