// Structs that begin with their size, from code that was compiled against another release.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string>

#include "proto/model/diagnostic.h"

namespace intarsia {

// A copy in which the fields that an older struct lacks are zero, and those that a newer one adds
// are dropped. Throws a Failure with `status` if the struct is shorter than `least`.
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
