// The limits on all of a command's work on its grammar, which takes several calls to the library.
#pragma once

#include <chrono>
#include <cstdint>

#include "intarsia/cpp/limits.hpp"

namespace intarsia::cli {

// Zero is no limit.
struct GrammarLimits {
  double timeout_seconds = 0;
  std::uint32_t max_memory_mebibytes = 0;
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();

  // What the calls so far have left for the next one.
  [[nodiscard]] Limits left() const;
};

}  // namespace intarsia::cli
