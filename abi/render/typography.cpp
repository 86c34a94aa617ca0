#include "abi/render/typography.h"

#include <algorithm>

#include "abi/text/unicode.h"

namespace intarsia::render {

std::string shown(std::string_view text, std::size_t columns) {
  // Combining marks take no columns, so the bytes need a bound of their own.
  constexpr std::size_t kMaxBytesPerColumn = 16;
  std::size_t bytes = std::min(text.size(), columns * kMaxBytesPerColumn);
  while (bytes > 0 && bytes < text.size() && (text[bytes] & 0xC0) == 0x80) {
    --bytes;
  }
  std::string safe = printable(text.substr(0, bytes));
  if (bytes == text.size() && display_width(safe) <= columns) {
    return safe;
  }
  std::string_view rest = safe;
  for (std::size_t width = 0; !rest.empty();) {
    const std::size_t size = first_grapheme_size(rest);
    width += display_width(rest.substr(0, size));
    if (width >= columns) {
      break;
    }
    rest.remove_prefix(size);
  }
  safe.resize(safe.size() - rest.size());
  return cat(safe, kEllipsis);
}

std::string shown_token(std::string_view token) { return revealed(shown(token)); }

int columns_of(std::string_view text) { return static_cast<int>(display_width(text)); }

std::string padded(std::string_view text, int columns) {
  return cat(text, std::string(std::max(columns - columns_of(text), 0), ' '));
}

std::string right_aligned(std::string_view text, int columns) {
  return cat(std::string(std::max(columns - columns_of(text), 0), ' '), text);
}

std::string xml_escaped(std::string_view text) {
  std::string safe;
  for (const char byte : text) {
    switch (byte) {
      case '&':
        safe += "&amp;";
        break;
      case '<':
        safe += "&lt;";
        break;
      case '>':
        safe += "&gt;";
        break;
      case '"':
        safe += "&quot;";
        break;
      default:
        safe += byte;
    }
  }
  return safe;
}

std::string counted(std::size_t count, std::string_view noun) {
  return cat(count, " ", noun, count == 1 ? "" : "s");
}

Window Window::around(std::size_t focus, std::size_t size, std::size_t most) {
  const std::size_t length = std::min(size, most);
  const std::size_t begin = std::min(focus - std::min(focus, length / 2), size - length);
  return {begin, begin + length};
}

}  // namespace intarsia::render
