// A caller's intarsia_limits, checked, and the clock that enforces them.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <span>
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

// Times one piece of work, from its construction. The limits outlive it.
class Stopwatch {
 public:
  explicit Stopwatch(const WorkLimits &limits)
      : limits_(&limits),
        seconds_(limits.timeout_seconds),
        start_(seconds_ > 0 ? Clock::now() : Clock::time_point()) {}

  // The `should_stop` of a Budget or an intarsia_job, whose context is a Stopwatch.
  static intarsia_reason should_stop(void *stopwatch) noexcept;

  // Keeps time back for the work that a backend's answer makes once the backend has returned.
  void set_aside(double seconds) { set_aside_ += seconds; }

  // The backend is done. What it found is worth handing over even if it took all the time, so this
  // leaves at least a quarter of the limit.
  void wind_down();

  // Lets the work that follows have only this share of the time that is left, until the next call.
  void ration(double share);

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  const WorkLimits *limits_;
  double seconds_;  // 0 for no limit
  double set_aside_ = 0;
  Clock::time_point start_;
};

// The limits on one piece of work: a budget for the library's own share, and what is left of it for
// a backend's.
class Allowance {
 public:
  // The limits outlive the work.
  explicit Allowance(const WorkLimits &limits) : stopwatch_(limits) { restart(limits); }
  Allowance(const Allowance &) = delete;
  Allowance &operator=(const Allowance &) = delete;
  ~Allowance() = default;

  // For the next piece of work. Memory that is still held counts against it.
  void restart(const WorkLimits &limits) {
    stopwatch_ = Stopwatch(limits);
    max_bytes_ = limits.max_memory_bytes;
    budget_.begin(max_bytes_, Stopwatch::should_stop, &stopwatch_);
  }

  [[nodiscard]] Budget &budget() { return budget_; }
  [[nodiscard]] Stopwatch &stopwatch() { return stopwatch_; }
  [[nodiscard]] std::uint64_t bytes_left() const {
    return max_bytes_ - std::min(max_bytes_, budget_.held());
  }

  [[nodiscard]] intarsia_job job(std::span<const std::uint32_t> tokens = {}) {
    return {.size = sizeof(intarsia_job),
            .tokens = tokens.data(),
            .token_count = tokens.size(),
            .max_memory_bytes = bytes_left(),
            .should_stop = Stopwatch::should_stop,
            .context = &stopwatch_};
  }

 private:
  Stopwatch stopwatch_;
  std::uint64_t max_bytes_ = 0;
  Budget budget_;
};

}  // namespace intarsia
