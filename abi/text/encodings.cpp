#include "abi/text/encodings.h"

#include <array>
#include <cstdint>
#include <utility>

#include "abi/text/unicode.h"

namespace intarsia {
namespace {

// The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. 0 is undefined.
constexpr std::array<char16_t, 32> kWindows1252 = {
    u'€', 0,    u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š', u'‹', u'Œ', 0, u'Ž', 0,
    0,    u'‘', u'’', u'“', u'”', u'•', u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0, u'ž', u'Ÿ'};

// The automaton of well-formed UTF-8, from table 3-7 of the Unicode Standard. A state is an offset
// into a byte's row, where six bits hold the next state, so a step is one shift. Whatever is not
// listed leads to state 0, which is never left.
enum Utf8State : std::uint8_t {
  kWhole = 6,
  kNeedsOne = 12,
  kNeedsTwo = 18,
  kNeedsThree = 24,
  kAfterE0 = 30,
  kAfterED = 36,
  kAfterF0 = 42,
  kAfterF4 = 48,
};

constexpr std::array<std::uint64_t, 256> kUtf8Rows = [] {
  std::array<std::uint64_t, 256> rows{};
  const auto step = [&](Utf8State from, int first_byte, int last_byte, Utf8State to) {
    for (int byte = first_byte; byte <= last_byte; ++byte) {
      rows[byte] |= std::uint64_t{to} << from;
    }
  };
  step(kWhole, 0x01, 0x7F, kWhole);
  step(kWhole, 0xC2, 0xDF, kNeedsOne);
  step(kWhole, 0xE0, 0xE0, kAfterE0);
  step(kWhole, 0xE1, 0xEC, kNeedsTwo);
  step(kWhole, 0xED, 0xED, kAfterED);
  step(kWhole, 0xEE, 0xEF, kNeedsTwo);
  step(kWhole, 0xF0, 0xF0, kAfterF0);
  step(kWhole, 0xF1, 0xF3, kNeedsThree);
  step(kWhole, 0xF4, 0xF4, kAfterF4);
  step(kAfterE0, 0xA0, 0xBF, kNeedsOne);
  step(kAfterED, 0x80, 0x9F, kNeedsOne);
  step(kAfterF0, 0x90, 0xBF, kNeedsTwo);
  step(kAfterF4, 0x80, 0x8F, kNeedsTwo);
  step(kNeedsThree, 0x80, 0xBF, kNeedsTwo);
  step(kNeedsTwo, 0x80, 0xBF, kNeedsOne);
  step(kNeedsOne, 0x80, 0xBF, kWhole);
  return rows;
}();

constexpr char kBrokenCharacter = '\xFF';

bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

}  // namespace

bool is_clean_utf8(std::string_view bytes) {
  std::uint64_t state = kWhole;
  for (const char byte : bytes) {
    state = kUtf8Rows[static_cast<unsigned char>(byte)] >> (state & 63);
  }
  return (state & 63) == kWhole;
}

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

// Three accented letters in a row, or a sign such as ¦ right after one. Quotes do not count.
bool suggests_other_code_page(std::string_view bytes) {
  int run = 0;
  for (const char next : bytes) {
    const auto byte = static_cast<unsigned char>(next);
    run = byte > 0xA0 && byte != u'«' && byte != u'»' ? run + 1 : 0;
    if (run == 3 || (run == 2 && byte < u'À')) {
      return true;
    }
  }
  return false;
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
