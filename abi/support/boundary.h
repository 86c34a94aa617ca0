// What every C function is made of: checked arguments, owned buffers and no escaping exception.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "intarsia/intarsia.h"
#include "proto/model/diagnostic.h"
#include "proto/model/wire.h"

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

// What a pointer argument points to. Throws a Failure if it is null.
template <class T>
T &required(T *pointer, const char *argument) {
  if (pointer == nullptr) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  std::string("the argument `") + argument + "` is null");
  }
  return *pointer;
}

// A required output, emptied. Take outputs first, so that any failure leaves them empty.
template <class T>
T &output(T *pointer, const char *argument) {
  return required(pointer, argument) = T{};
}

// Throws a Failure if the view has a length and no data.
std::string_view text_of(intarsia_view view, const char *argument);

// A file's name as messages show it: valid UTF-8, and empty for null.
std::string display_name(const char *name);

// A buffer for the caller, with room for `length` bytes before its NUL.
intarsia_buffer allocate_buffer(std::size_t length);

intarsia_buffer text_buffer(std::string_view text);

template <class T>
intarsia_buffer message_buffer(const T &message) {
  const intarsia_buffer buffer = allocate_buffer(checked_size(message));
  message.SerializeWithCachedSizesToArray(reinterpret_cast<std::uint8_t *>(buffer.data));
  return buffer;
}

}  // namespace intarsia
