#include "abi/host/work_limits.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "proto/base/arguments.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

std::string short_decimal(double value) {
  std::array<char, 32> digits{};
  return {digits.data(),
          std::to_chars(digits.begin(), digits.end(), value, std::chars_format::general, 6).ptr};
}

}  // namespace

WorkLimits WorkLimits::from(const intarsia_limits *limits) {
  if (limits == nullptr) {
    return {};
  }
  const intarsia_limits given = read_sized(*limits, sizeof limits->size, "intarsia_limits");
  if (!(given.timeout_seconds >= 0)) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "the timeout is " + short_decimal(given.timeout_seconds) +
                      "; give a positive number of seconds, or 0 for none");
  }
  return {given.timeout_seconds,
          given.max_memory_bytes > 0 ? given.max_memory_bytes : INTARSIA_DEFAULT_MAX_MEMORY,
          given.cancel, std::max<std::size_t>(given.threads, 1)};
}

WorkLimits WorkLimits::for_grammar(const intarsia_limits *limits) {
  WorkLimits checked = from(limits);
  if (limits == nullptr || read_sized(*limits, 0, "intarsia_limits").max_memory_bytes == 0) {
    checked.max_memory_bytes = UINT64_MAX;
  }
  return checked;
}

std::string WorkLimits::describe(intarsia_reason reason) const {
  switch (reason) {
    case INTARSIA_REASON_TIME_LIMIT:
      return "the time limit of " + short_decimal(timeout_seconds) + " s was reached";
    case INTARSIA_REASON_MEMORY_LIMIT:
      return "the memory limit of " +
             short_decimal(static_cast<double>(max_memory_bytes) / kMebibyte) + " MiB was reached";
    case INTARSIA_REASON_CANCELLED:
      return "the work was cancelled";
    case INTARSIA_REASON_INPUT_LIMIT:
      return "the sentence is over the limit of " + std::to_string(kMaxSentenceTokens) + " tokens";
    case INTARSIA_REASON_UNSUPPORTED:
      return "the sentence has several paths of readings, and the backend takes only one";
    case INTARSIA_REASON_UNDECIDABLE:
      return "rules shorten forms, and the search found neither a derivation nor a proof that "
             "there is none";
    case INTARSIA_REASON_VALUE_LIMIT:
    case INTARSIA_REASON_GUARD_LIMIT:
      return LimitReached(reason).what();
    default:
      return "the backend gave up";
  }
}

intarsia_reason Stopwatch::should_stop(void *stopwatch) noexcept {
  const auto &self = *static_cast<const Stopwatch *>(stopwatch);
  if (self.limits_->cancelled()) {
    return INTARSIA_REASON_CANCELLED;
  }
  const bool late = self.seconds_ > 0 && self.elapsed() + self.set_aside_ >= self.seconds_;
  return late ? INTARSIA_REASON_TIME_LIMIT : INTARSIA_REASON_NONE;
}

void Stopwatch::ration(double share) {
  set_aside_ = seconds_ > 0 && share < 1 ? (1 - share) * std::max(seconds_ - elapsed(), 0.0) : 0;
}

void Stopwatch::wind_down() {
  set_aside_ = 0;
  if (seconds_ > 0) {
    seconds_ = std::max(seconds_, elapsed() + limits_->timeout_seconds / 4);
  }
}

}  // namespace intarsia
