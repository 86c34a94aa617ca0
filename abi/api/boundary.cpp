#include "abi/api/boundary.h"

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "intarsia/v1/diagnostic.pb.h"

struct intarsia_error {
  std::string message;
  std::string diagnostics;
  std::string result;
  intarsia_reason reason = INTARSIA_REASON_NONE;
  int system_code = 0;
};

namespace intarsia {
namespace {

// Stands for any error when there is no memory to describe it. It is never written or freed.
intarsia_error *out_of_memory_error() noexcept {
  static intarsia_error error;
  return &error;
}

constexpr std::string_view kOutOfMemoryMessage = "error: out of memory";

// A v1.Diagnostics of one error, with its `message` and `text`, serialized ahead of need.
constexpr std::string_view kOutOfMemoryDiagnostics =
    "\x0A\x27\x08\x01\x2A\x0D"
    "out of memory"
    "\x32\x14"
    "error: out of memory";

intarsia_status report(const Failure &failure, intarsia_error **error) {
  if (error == nullptr) {
    return failure.status();
  }
  auto made = std::make_unique<intarsia_error>();
  Message<v1::Diagnostics> diagnostics;
  for (const Diagnostic &cause : failure.causes()) {
    write_diagnostic(cause, *diagnostics->add_diagnostics());
    made->message += (made->message.empty() ? "" : "\n") + format_diagnostic(cause);
  }
  if (const auto *stopped = dynamic_cast<const Stopped *>(&failure)) {
    made->reason = stopped->reason();
  } else if (const auto *file = dynamic_cast<const Unreadable *>(&failure)) {
    made->system_code = file->cause();
  } else if (const auto *rejected = dynamic_cast<const NoParse *>(&failure)) {
    const auto &[account, result] = rejected->explanation();
    made->result = result;
    made->message = account.empty() ? made->message : account;
    diagnostics->mutable_diagnostics(0)->set_text(made->message);
  }
  made->diagnostics = encode(*diagnostics);
  *error = made.release();
  return failure.status();
}

intarsia_status report_or_run_out(intarsia_error **error) {
  try {
    throw;
  } catch (const Failure &failure) {
    return report(failure, error);
  } catch (const std::bad_alloc &) {
    throw;
  } catch (const std::exception &exception) {
    return report(Failure(INTARSIA_INTERNAL_ERROR, exception.what()), error);
  } catch (...) {
    return report(Failure(INTARSIA_INTERNAL_ERROR, "an unknown exception was thrown"), error);
  }
}

}  // namespace

intarsia_status report_current_exception(intarsia_error **error) noexcept {
  try {
    return report_or_run_out(error);
  } catch (...) {
    if (error != nullptr) {
      *error = out_of_memory_error();
    }
    return INTARSIA_OUT_OF_MEMORY;
  }
}

std::string display_name(const char *name) { return name == nullptr ? "" : printable(name); }

intarsia_buffer allocate_buffer(std::size_t length) {
  const intarsia_buffer buffer{new char[length + 1], length};
  buffer.data[length] = '\0';
  return buffer;
}

intarsia_buffer text_buffer(std::string_view text) {
  const intarsia_buffer buffer = allocate_buffer(text.size());
  std::ranges::copy(text, buffer.data);
  return buffer;
}

intarsia_buffer warnings_buffer(std::span<const Diagnostic> warnings) {
  Message<v1::Diagnostics> message;
  for (const Diagnostic &warning : warnings) {
    write_diagnostic(warning, *message->add_diagnostics());
  }
  return message_buffer(*message);
}

void WarnedOutput::hand_over(std::string_view bytes, std::span<const Diagnostic> warnings) const {
  intarsia_buffer listed{};
  const std::unique_ptr<intarsia_buffer, void (*)(intarsia_buffer *)> guard(&listed,
                                                                            intarsia_buffer_free);
  if (wants_warnings()) {
    listed = warnings_buffer(warnings);
  }
  *made_ = text_buffer(bytes);
  if (wants_warnings()) {
    std::swap(*warnings_, listed);
  }
}

}  // namespace intarsia

void intarsia_buffer_free(intarsia_buffer *buffer) {
  if (buffer != nullptr) {
    delete[] buffer->data;
    *buffer = {};
  }
}

const char *intarsia_error_message(const intarsia_error *error) {
  if (error == intarsia::out_of_memory_error()) {
    return intarsia::kOutOfMemoryMessage.data();
  }
  return error == nullptr ? "" : error->message.c_str();
}

intarsia_view intarsia_error_diagnostics(const intarsia_error *error) {
  if (error == intarsia::out_of_memory_error()) {
    return intarsia::view_of(intarsia::kOutOfMemoryDiagnostics);
  }
  return error == nullptr ? intarsia_view{} : intarsia::view_of(error->diagnostics);
}

intarsia_reason intarsia_error_reason(const intarsia_error *error) {
  return error == nullptr ? INTARSIA_REASON_NONE : error->reason;
}

int32_t intarsia_error_errno(const intarsia_error *error) {
  return error == nullptr ? 0 : error->system_code;
}

intarsia_view intarsia_error_result(const intarsia_error *error) {
  return error == nullptr ? intarsia_view{} : intarsia::view_of(error->result);
}

void intarsia_error_free(intarsia_error *error) {
  if (error != intarsia::out_of_memory_error()) {
    delete error;
  }
}
