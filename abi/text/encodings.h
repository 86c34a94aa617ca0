// The encodings that files come in: checking UTF-8, and turning the others into it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace intarsia {

// Whether the bytes are valid UTF-8 without a NUL. Every line beyond ASCII passes through here, so
// unlike find_invalid_utf8 it decodes nothing and never branches.
bool is_clean_utf8(std::string_view bytes);

// Appends the bytes as UTF-8, up to the first that Windows-1252 leaves undefined. Gives that
// byte's offset, or npos.
std::size_t append_windows_1252(std::string_view bytes, std::string &text);

// Whether bytes that are not UTF-8 have a run that Western text seldom has, and that Cyrillic,
// Greek or East Asian code pages are full of.
bool suggests_other_code_page(std::string_view bytes);

inline bool has_utf16_mark(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
}

// Takes UTF-16 in pieces of any size. A broken character becomes a byte that is not valid UTF-8,
// so that whoever counts the lines can report it in its place.
class Utf16Decoder {
 public:
  explicit Utf16Decoder(bool big_endian) : big_endian_(big_endian) {}

  void append(std::string_view bytes, bool is_last, std::string &text);

 private:
  void append_unit(char32_t unit, std::string &text);

  bool big_endian_;
  std::optional<char32_t> first_byte_;  // of a unit that is not yet whole
  char32_t high_surrogate_ = 0;         // that waits for its low one
};

}  // namespace intarsia
