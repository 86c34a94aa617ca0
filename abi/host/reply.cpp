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
  std::string &answer = static_cast<Reply *>(self)->answer_;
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

}  // namespace intarsia
