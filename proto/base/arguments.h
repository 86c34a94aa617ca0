// Checks on what comes across a C interface.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>

#include "proto/base/diagnostic.h"

namespace intarsia {

// What a pointer argument points to. Throws a Failure if it is null.
template <class T>
T &required(T *pointer, const char *argument) {
  if (pointer == nullptr) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  std::string("the argument `") + argument + "` is null");
  }
  return *pointer;
}

// Throws a Failure if the view has a length and no data.
inline std::string_view text_of(intarsia_view view, const char *argument) {
  return view.length == 0 ? "" : std::string_view(&required(view.data, argument), view.length);
}

// A copy of a struct that begins with its size: the fields that an older release's lacks are zero,
// and those that a newer one adds are dropped.
// Throws a Failure with `status` if the struct is shorter than `least`.
template <class T>
T read_sized(const T &given, std::size_t least, const char *type,
             intarsia_status status = INTARSIA_INVALID_ARGUMENT) {
  std::size_t size = 0;
  std::memcpy(&size, &given, sizeof size);
  if (size < least) {
    throw Failure(status, std::string(type) + ".size is " + std::to_string(size) +
                              ", less than the " + std::to_string(least) +
                              " bytes that are required; set it to the struct's sizeof");
  }
  T whole{};
  std::memcpy(&whole, &given, std::min(size, sizeof whole));
  return whole;
}

}  // namespace intarsia
