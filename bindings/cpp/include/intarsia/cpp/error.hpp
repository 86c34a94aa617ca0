// Errors, with their causes and places.
#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// Why work ended early.
enum class Reason : intarsia_reason {
  kNone = INTARSIA_REASON_NONE,
  kUnknownToken = INTARSIA_REASON_UNKNOWN_TOKEN,  // a token is no terminal of the grammar
  kTimeLimit = INTARSIA_REASON_TIME_LIMIT,
  kMemoryLimit = INTARSIA_REASON_MEMORY_LIMIT,
  kCancelled = INTARSIA_REASON_CANCELLED,
  kInputLimit = INTARSIA_REASON_INPUT_LIMIT,
  kUnsupported = INTARSIA_REASON_UNSUPPORTED,  // the backend cannot give this, and does not guess
  kUndecidable = INTARSIA_REASON_UNDECIDABLE,  // rules shorten forms, and nothing could be proved
  kValueLimit = INTARSIA_REASON_VALUE_LIMIT,   // a number or a value is too large
  kGuardLimit = INTARSIA_REASON_GUARD_LIMIT,   // guards failed in as many parses as are tried
};

// One cause of an error, or a warning.
struct Cause {
  std::string file;
  std::uint64_t line = 0;    // from 1, or 0 if none is at fault
  std::uint32_t column = 0;  // in characters from 1, or 0
  std::string message;
  std::string text;  // all of the above, ready to print
};

// `what` gives a line for each cause, as "FILE:LINE:COLUMN: error: message".
class Error : public std::runtime_error {
 public:
  Error(intarsia_status status, const std::string &text, Reason reason = Reason::kNone,
        std::vector<Cause> causes = {})
      : std::runtime_error(text),
        status_(status),
        reason_(reason),
        causes_(std::make_shared<const std::vector<Cause>>(std::move(causes))) {}

  [[nodiscard]] intarsia_status status() const { return status_; }

  // After INTARSIA_STOPPED, which limit it was.
  [[nodiscard]] Reason reason() const { return reason_; }

  // The most useful first. There are none unless the library itself found the fault.
  [[nodiscard]] const std::vector<Cause> &causes() const { return *causes_; }

 private:
  intarsia_status status_;
  Reason reason_;
  std::shared_ptr<const std::vector<Cause>> causes_;  // Copying an exception must not throw.
};

namespace detail {

// Reads a v1.Diagnostic.
inline Cause cause_of(const WireMessage &cause) {
  return {cause[2].text(), cause[3].integer, cause[4].uint32(), cause[5].text(), cause[6].text()};
}

}  // namespace detail
}  // namespace intarsia
