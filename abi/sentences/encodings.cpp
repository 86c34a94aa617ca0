#include "abi/sentences/encodings.h"

#include <array>
#include <utility>

#include "abi/support/unicode.h"

namespace intarsia {
namespace {

// The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. 0 is undefined.
constexpr std::array<char16_t, 32> kWindows1252 = {
    u'€', 0,    u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š', u'‹', u'Œ', 0, u'Ž', 0,
    0,    u'‘', u'’', u'“', u'”', u'•', u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0, u'ž', u'Ÿ'};

constexpr char kBrokenCharacter = '\xFF';

bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

}  // namespace

std::size_t append_windows_1252(std::string_view bytes, std::string &text) {
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(bytes[at]);
    if (byte < 0x80) {
      text += bytes[at];
    } else if (byte >= 0xA0) {
      append_code_point(byte, text);
    } else if (const char16_t value = kWindows1252[byte - 0x80]; value != 0) {
      append_code_point(value, text);
    } else {
      return at;
    }
  }
  return std::string_view::npos;
}

void Utf16Decoder::append(std::string_view bytes, bool is_last, std::string &text) {
  for (const char next : bytes) {
    const char32_t byte = static_cast<unsigned char>(next);
    if (first_byte_) {
      append_unit(big_endian_ ? *first_byte_ << 8 | byte : byte << 8 | *first_byte_, text);
      first_byte_.reset();
    } else {
      first_byte_ = byte;
    }
  }
  if (is_last && (first_byte_ || high_surrogate_ != 0)) {
    text += kBrokenCharacter;
  }
}

void Utf16Decoder::append_unit(char32_t unit, std::string &text) {
  const char32_t high = std::exchange(high_surrogate_, 0);
  if (high != 0 && is_low_surrogate(unit)) {
    append_code_point(0x10000 + ((high - 0xD800) << 10) + (unit - 0xDC00), text);
  } else if (high != 0 || is_low_surrogate(unit)) {
    text += kBrokenCharacter;
  } else if (is_high_surrogate(unit)) {
    high_surrogate_ = unit;
  } else {
    append_code_point(unit, text);
  }
}

}  // namespace intarsia
