#include "abi/host/reply.h"

#include <new>

#include "proto/base/input_limits.h"

namespace intarsia {

std::string Reply::cause() const {
  if (cause_is_lost_) {
    throw std::bad_alloc();
  }
  return cause_.empty() ? "it gave no cause" : cause_;
}

void Reply::fail(void *self, std::uint32_t line, std::uint32_t column,
                 const char *message) noexcept {
  Reply &reply = *static_cast<Reply *>(self);
  reply.place_ = {line, column};
  try {
    reply.cause_ = message == nullptr ? "" : message;
  } catch (const std::bad_alloc &) {
    reply.cause_is_lost_ = true;
  }
}

intarsia_status Reply::write(void *self, intarsia_view bytes) noexcept {
  // To decode a byte of it, pass it on, and decode and print it again.
  constexpr double kSecondsPerByte = 150e-9;
  Reply &reply = *static_cast<Reply *>(self);
  if (reply.stopwatch_ != nullptr) {
    reply.stopwatch_->set_aside(kSecondsPerByte * static_cast<double>(bytes.length));
  }
  std::string &answer = reply.answer_;
  if (bytes.data == nullptr) {
    return bytes.length == 0 ? INTARSIA_OK : INTARSIA_INVALID_ARGUMENT;
  }
  if (bytes.length > kMaxMessageBytes - answer.size()) {
    return INTARSIA_TOO_LARGE;
  }
  try {
    answer.append(bytes.data, bytes.length);
    return INTARSIA_OK;
  } catch (const std::bad_alloc &) {
    return INTARSIA_OUT_OF_MEMORY;
  }
}

void Reply::take(void *self, const intarsia_derivation *derivation) noexcept {
  Reply &reply = *static_cast<Reply *>(self);
  try {
    if (reply.taker_ != nullptr && derivation != nullptr) {
      (*std::exchange(reply.taker_, nullptr))(*derivation);
    }
  } catch (...) {
    reply.taker_failure_ = std::current_exception();
  }
}

}  // namespace intarsia
