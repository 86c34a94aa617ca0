// The conventions of intarsia.h: statuses, views, buffers and handles.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "error.hpp"
#include <intarsia/intarsia.h>

namespace intarsia::detail {

template <auto Free>
struct Deleter {
  void operator()(auto *handle) const { Free(handle); }
};

template <class T, auto Free>
using Handle = std::unique_ptr<T, Deleter<Free>>;

inline intarsia_view view(std::string_view bytes) { return {bytes.data(), bytes.size()}; }
inline std::string_view bytes_of(intarsia_view bytes) { return {bytes.data, bytes.length}; }

// C would silently cut the text short at a NUL.
inline const char *c_string(const std::string &text) {
  if (text.find('\0') != std::string::npos) {
    throw Error(INTARSIA_INVALID_ARGUMENT, "error: a name or a path holds a NUL");
  }
  return text.c_str();
}

[[noreturn]] inline void throw_error(intarsia_status status, const intarsia_error *error) {
  throw Error(status, intarsia_error_message(error), Reason{intarsia_error_reason(error)},
              WireMessage(bytes_of(intarsia_error_diagnostics(error))).each(1, cause_of));
}

// Calls a function of intarsia.h with all but its last argument, and throws its error.
template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
  intarsia_error *error = nullptr;
  const intarsia_status status = function(arguments..., &error);
  const Handle<intarsia_error, intarsia_error_free> owned(error);
  if (status != INTARSIA_OK) {
    throw_error(status, error);
  }
}

// As `call`, for a function whose last output is a new object for the handle to own.
template <class Owner, class Function, class... Arguments>
Owner make(Function function, Arguments... arguments) {
  typename Owner::pointer made = nullptr;
  call(function, arguments..., &made);
  return Owner(made);
}

// Bytes that the library allocated.
class Buffer {
 public:
  Buffer() = default;
  Buffer(const Buffer &) = delete;
  Buffer &operator=(const Buffer &) = delete;
  Buffer(Buffer &&other) noexcept : buffer_(std::exchange(other.buffer_, {})) {}
  Buffer &operator=(Buffer &&other) noexcept {
    std::swap(buffer_, other.buffer_);
    return *this;
  }
  ~Buffer() { intarsia_buffer_free(&buffer_); }

  intarsia_buffer *out() { return &buffer_; }
  [[nodiscard]] std::string_view bytes() const { return {buffer_.data, buffer_.length}; }
  [[nodiscard]] std::string text() const { return std::string(bytes()); }

 private:
  intarsia_buffer buffer_{};
};

// As `call`, for a function whose last output is a buffer.
template <class Function, class... Arguments>
std::string call_for_bytes(Function function, Arguments... arguments) {
  Buffer buffer;
  call(function, arguments..., buffer.out());
  return buffer.text();
}

// For code that links the generated messages.
template <class Message>
Message decode(std::string_view bytes) {
  Message message;
  if (!message.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) {
    throw Error(INTARSIA_BAD_MESSAGE,
                "error: the library gave a malformed " + std::string(message.GetTypeName()));
  }
  return message;
}

}  // namespace intarsia::detail
