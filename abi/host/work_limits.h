// A caller's intarsia_limits, checked, and the clock that enforces them.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>

#include "intarsia/backend.h"
#include "proto/base/budget.h"

struct intarsia_cancel {
  std::atomic<bool> requested{false};
  static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may set it");
};

namespace intarsia {

struct WorkLimits {
  // Takes null for the defaults. Throws a Failure for a value that makes no sense.
  static WorkLimits from(const intarsia_limits *limits);

  // The same for work on a grammar, whose memory is by default unlimited.
  static WorkLimits for_grammar(const intarsia_limits *limits);

  [[nodiscard]] bool cancelled() const {
    return cancel != nullptr && cancel->requested.load(std::memory_order_relaxed);
  }

  // The reason in words, with the limit's value.
  [[nodiscard]] std::string describe(intarsia_reason reason) const;

  double timeout_seconds = 0;
  std::uint64_t max_memory_bytes = INTARSIA_DEFAULT_MAX_MEMORY;
  const intarsia_cancel *cancel = nullptr;
  std::size_t threads = 1;
};

// Times one piece of work, from its construction.
class Stopwatch {
 public:
  explicit Stopwatch(const WorkLimits &limits)
      : limits_(limits), start_(limits.timeout_seconds > 0 ? Clock::now() : Clock::time_point()) {}

  // The `should_stop` of a Budget or an intarsia_job, whose context is a Stopwatch.
  static intarsia_reason should_stop(void *stopwatch) noexcept;

 private:
  using Clock = std::chrono::steady_clock;

  const WorkLimits &limits_;
  Clock::time_point start_;
};

// The limits on one piece of work, from its construction: a budget for the library's own share, and
// what is left of it for a backend's.
class Allowance {
 public:
  explicit Allowance(const WorkLimits &limits) : limits_(limits), stopwatch_(limits) {
    budget_.begin(limits.max_memory_bytes, Stopwatch::should_stop, &stopwatch_);
  }
  Allowance(const Allowance &) = delete;
  Allowance &operator=(const Allowance &) = delete;
  ~Allowance() = default;

  [[nodiscard]] Budget &budget() { return budget_; }

  // A job with no tokens.
  [[nodiscard]] intarsia_job job() {
    return {.size = sizeof(intarsia_job),
            .max_memory_bytes = limits_.max_memory_bytes - budget_.held(),
            .should_stop = Stopwatch::should_stop,
            .context = &stopwatch_};
  }

 private:
  const WorkLimits &limits_;
  Stopwatch stopwatch_;
  Budget budget_;
};

}  // namespace intarsia
