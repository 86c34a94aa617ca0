// Errors and warnings inside the library. A Failure is thrown, and caught at the C boundary.
#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "intarsia/intarsia.h"

namespace intarsia {

namespace v1 {
enum Code : int;  // defined in diagnostic.proto
}

// Lines and columns count from 1; 0 is unknown.
struct Place {
  std::uint64_t line = 0;
  std::uint32_t column = 0;

  friend auto operator<=>(const Place &, const Place &) = default;
};

// A note tells of a guess. In a message it counts as a warning.
enum class Severity : std::uint8_t { kError, kWarning, kNote };

struct Diagnostic {
  Severity severity = Severity::kError;
  std::string file;
  Place place;
  std::string message;         // what is wrong, and how to mend it
  v1::Code code{};             // of a warning or a note
  std::uint64_t sentence = 0;  // which of a batch is at fault, from 1
  std::string lead;            // stands before the message in print, for a place that is no line
};

inline Diagnostic warning_at(Place place, v1::Code code, std::string message,
                             std::string file = {}) {
  return {Severity::kWarning, std::move(file), place, std::move(message), code};
}

class Failure : public std::exception {
 public:
  // `causes` must not be empty.
  Failure(intarsia_status status, std::vector<Diagnostic> causes);
  Failure(intarsia_status status, std::string message, Place place = {}, std::string file = {});

  [[nodiscard]] intarsia_status status() const noexcept { return status_; }
  [[nodiscard]] const std::vector<Diagnostic> &causes() const noexcept { return *causes_; }
  [[nodiscard]] const char *what() const noexcept override;

 private:
  intarsia_status status_;
  std::shared_ptr<const std::vector<Diagnostic>> causes_;  // shared, so that a copy cannot throw
};

}  // namespace intarsia
