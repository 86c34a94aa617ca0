// Text as a JSON string.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "abi/text/unicode.h"

namespace intarsia {

// Escapes more than JSON requires, so that the line is also safe for a terminal.
template <class Out>
void write_json_string(std::string_view text, Out &out) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  out += '"';
  while (!text.empty()) {
    const std::size_t plain = std::ranges::find_if_not(text, is_plain) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    const CodePoint next = first_code_point(text);
    if (next.size == 0) {
      break;
    }
    if (const std::size_t named = std::string_view("\"\\\n\r\t").find(text.front());
        named != std::string_view::npos) {
      out += '\\';
      out += "\"\\nrt"[named];
    } else if (is_unprintable(next.value)) {
      out += "\\u";
      for (int shift = 12; shift >= 0; shift -= 4) {
        out += "0123456789abcdef"[next.value >> shift & 0xF];
      }
    } else {
      out += text.substr(0, next.size);
    }
    text.remove_prefix(next.size);
  }
  out += '"';
}

}  // namespace intarsia
