// What every C function is made of: checked arguments, owned buffers and no escaping exception.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "abi/host/work_limits.h"
#include "intarsia/intarsia.h"
#include "proto/base/arguments.h"
#include "proto/base/diagnostic.h"
#include "proto/base/wire.h"

namespace intarsia {

// Turns the exception being handled into a status and, unless `error` is null, an error object.
intarsia_status report_current_exception(intarsia_error **error) noexcept;

// Runs the body of a C function.
template <class Body>
intarsia_status guarded(intarsia_error **error, Body body) noexcept {
  if (error != nullptr) {
    *error = nullptr;
  }
  try {
    body();
    return INTARSIA_OK;
  } catch (...) {
    return report_current_exception(error);
  }
}

// The Failure of a call that reached a limit.
class Stopped : public Failure {
 public:
  Stopped(const WorkLimits &limits, intarsia_reason reason)
      : Stopped(INTARSIA_STOPPED, limits.describe(reason), reason) {}
  Stopped(intarsia_status status, std::string message, intarsia_reason reason)
      : Failure(status, std::move(message)), reason_(reason) {}

  [[nodiscard]] intarsia_reason reason() const { return reason_; }

 private:
  intarsia_reason reason_;
};

// The Failure of a call that wants the tree of a rejected sentence.
class NoParse : public Failure {
 public:
  struct Explanation {
    std::string account;  // for people, in place of the usual message, unless it is empty
    std::string result;   // a v1.Result
  };

  NoParse(Place place, Explanation explanation)
      : Failure(INTARSIA_NO_PARSE, "the sentence is rejected", place),
        explanation_(std::make_shared<const Explanation>(std::move(explanation))) {}

  [[nodiscard]] const Explanation &explanation() const { return *explanation_; }

 private:
  std::shared_ptr<const Explanation> explanation_;  // shared, so that a copy cannot throw
};

// Runs work on a grammar, which takes an Allowance, within the caller's limits.
template <class Work>
void within(const intarsia_limits *limits, Work work) {
  const WorkLimits checked = WorkLimits::for_grammar(limits);
  if (checked.cancelled()) {
    throw Stopped(checked, INTARSIA_REASON_CANCELLED);
  }
  try {
    Allowance allowance(checked);
    work(allowance);
  } catch (const LimitReached &limit) {
    throw Stopped(checked, limit.reason());
  }
}

// A required output, emptied. Take outputs first, so that any failure leaves them empty.
template <class T>
T &output(T *pointer, const char *argument) {
  return required(pointer, argument) = T{};
}

// A file's name as messages show it: valid UTF-8, and empty for null.
std::string display_name(const char *name);

// A buffer for the caller, with room for `length` bytes before its NUL.
intarsia_buffer allocate_buffer(std::size_t length);

intarsia_buffer text_buffer(std::string_view text);

template <class T>
intarsia_buffer message_buffer(const T &message) {
  const intarsia_buffer buffer = allocate_buffer(checked_size(message));
  encode_into(message, buffer.data);
  return buffer;
}

// A v1.Diagnostics.
intarsia_buffer warnings_buffer(std::span<const Diagnostic> warnings);

// A required output, and beside it an optional v1.Diagnostics. Both are emptied at once, and are
// filled only when both are made.
class WarnedOutput {
 public:
  WarnedOutput(intarsia_buffer *made, const char *argument, intarsia_buffer *warnings)
      : warnings_(warnings == nullptr ? nullptr : &output(warnings, "warnings")),
        made_(&output(made, argument)) {}

  [[nodiscard]] bool wants_warnings() const { return warnings_ != nullptr; }
  void hand_over(std::string_view bytes, std::span<const Diagnostic> warnings) const;

 private:
  intarsia_buffer *warnings_;
  intarsia_buffer *made_;
};

}  // namespace intarsia
