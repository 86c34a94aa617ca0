// The ASCII tokens of which a large grammar mostly consists. Each function measures the start of a
// line, whose LF stops the scan.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "abi/notation/syntax.h"

namespace intarsia {

// The size of an ASCII terminal in straight quotes, with those, or 0.
inline std::size_t plain_quoted_size(const char *text) {
  std::size_t size = 1;
  while (text[size] >= ' ' && text[size] <= '~' && text[size] != text[0] && text[size] != '\\') {
    ++size;
  }
  return text[size] == text[0] ? size + 1 : 0;
}

// The size of a weight in plain digits, with its brackets, or 0.
inline std::size_t plain_weight_size(const char *text) {
  std::size_t size = 1;
  while (is_ascii_digit(text[size]) || (text[size] == '.' && size > 1)) {
    ++size;
  }
  return size > 1 && text[size] == ']' ? size + 1 : 0;
}

// The number of ASCII characters that any name or word may hold anywhere.
inline std::size_t plain_name_size(const char *text) {
  static constexpr auto kIsPlain = [] {
    std::array<bool, 0x100> set{};
    for (int byte = 0; byte < 0x80; ++byte) {
      set[byte] = is_ascii_alphanumeric(static_cast<char>(byte)) ||
                  std::string_view("_-^$<").find(static_cast<char>(byte)) != std::string_view::npos;
    }
    return set;
  }();
  std::size_t size = 0;
  while (kIsPlain[static_cast<unsigned char>(text[size])]) {
    ++size;
  }
  return size;
}

}  // namespace intarsia
