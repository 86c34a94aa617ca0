// The limits on all of a command's work on its grammar, which takes several calls to the library.
#pragma once

#include <chrono>
#include <cstdint>

#include "intarsia/intarsia.h"

namespace intarsia::cli {

// Zero is no limit.
struct GrammarLimits {
  double timeout_seconds = 0;
  std::uint32_t max_memory_mebibytes = 0;
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();

  // For the next call.
  [[nodiscard]] intarsia_limits left() const;
};

}  // namespace intarsia::cli
