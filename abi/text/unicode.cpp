#include "abi/text/unicode.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

#include <utf8proc.h>

namespace intarsia {
namespace {

const utf8proc_uint8_t *bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t *>(text.data());
}

bool is_ascii_byte(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

std::size_t find_beyond_ascii(std::string_view text, std::size_t at) {
  for (std::uint64_t bytes = 0; at + sizeof bytes <= text.size(); at += sizeof bytes) {
    std::memcpy(&bytes, text.data() + at, sizeof bytes);
    if ((bytes & 0x8080808080808080) != 0) {
      break;
    }
  }
  while (at < text.size() && is_ascii_byte(text[at])) {
    ++at;
  }
  return at;
}

void append_escape(char32_t value, std::string &text) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  const int digits = 2 + (value > 0xFF ? 2 : 0) + (value > 0xFFFF ? 4 : 0);
  text += '\\';
  text += "xuU"[digits / 4];
  for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
    text += kDigits[value >> shift & 0xF];
  }
}

std::string escaped(std::string_view text, bool invisible_too) {
  std::string safe;
  safe.reserve(text.size());
  while (!text.empty()) {
    const CodePoint next = first_code_point(text);
    if (next.size == 0) {
      append_escape(static_cast<unsigned char>(text.front()), safe);
    } else if (is_unprintable(next.value) || (invisible_too && is_invisible(next.value))) {
      append_escape(next.value, safe);
    } else {
      safe += text.substr(0, next.size);
    }
    text.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return safe;
}

// Decomposing into a buffer of our own keeps every allocation one that throws when it fails. It
// also spares a long run of marks the quadratic sort of utf8proc_decompose.
std::string transformed(std::string_view text, int flags) {
  constexpr std::size_t kLongestDecomposition = 18;
  const auto options = static_cast<utf8proc_option_t>(flags);
  std::vector<utf8proc_int32_t> points;
  points.reserve(text.size() + 1);
  for (std::string_view rest = text; !rest.empty();) {
    const CodePoint next = first_code_point(rest);
    std::array<utf8proc_int32_t, kLongestDecomposition> parts{};
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        static_cast<utf8proc_int32_t>(next.value), parts.data(), parts.size(), options, nullptr);
    if (next.size == 0 || count < 0 || count > std::ssize(parts)) {
      return std::string(text);
    }
    points.insert(points.end(), parts.begin(), parts.begin() + count);
    rest.remove_prefix(next.size);
  }
  const auto class_of = [](utf8proc_int32_t point) {
    return utf8proc_get_property(point)->combining_class;
  };
  for (auto mark = points.begin(); (flags & UTF8PROC_COMPOSE) != 0 && mark != points.end();) {
    const auto base = std::ranges::find(mark, points.end(), 0, class_of);
    if (base - mark > 1) {
      std::stable_sort(mark, base, [&](auto a, auto b) { return class_of(a) < class_of(b); });
    }
    mark = base == points.end() ? base : base + 1;
  }
  points.push_back(0);  // room for the NUL
  const utf8proc_ssize_t size = utf8proc_reencode(points.data(), std::ssize(points) - 1, options);
  return {reinterpret_cast<const char *>(points.data()), static_cast<std::size_t>(size)};
}

bool is_written_without_spaces(char32_t value) {
  constexpr std::array<std::array<char32_t, 2>, 15> kBlocks = {{
      {0x0E00, 0x109F},    // Thai, Lao, Tibetan, Myanmar
      {0x1780, 0x17FF},    // Khmer
      {0x1950, 0x1AAF},    // Tai Le, New Tai Lue, Buginese, Tai Tham
      {0x1B00, 0x1B7F},    // Balinese
      {0x2E80, 0x312F},    // radicals, iteration marks, kana, Bopomofo
      {0x3190, 0x31FF},    // more Bopomofo and kana
      {0x3400, 0x9FFF},    // Han
      {0xA000, 0xA4CF},    // Yi
      {0xA980, 0xA9FF},    // Javanese, more Myanmar
      {0xAA60, 0xAADF},    // more Myanmar, Tai Viet
      {0xF900, 0xFAFF},    // Han, for compatibility
      {0xFF66, 0xFF9F},    // half-width kana
      {0x16FE0, 0x18D7F},  // Tangut, Khitan
      {0x1AFF0, 0x1B2FF},  // more kana, Nushu
      {0x20000, 0x3FFFF},  // more Han
  }};
  return std::ranges::any_of(
      kBlocks, [&](const auto &block) { return value >= block[0] && value <= block[1]; });
}

}  // namespace

CodePoint first_code_point(std::string_view text) {
  if (!text.empty() && is_ascii_byte(text.front())) {
    return {static_cast<char32_t>(text.front()), 1};
  }
  utf8proc_int32_t value = 0;
  const utf8proc_ssize_t size = utf8proc_iterate(bytes_of(text), std::ssize(text), &value);
  return size <= 0 ? CodePoint{}
                   : CodePoint{static_cast<char32_t>(value), static_cast<std::size_t>(size)};
}

void append_code_point(char32_t value, std::string &text) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(value), bytes.data());
  text.append(bytes.begin(), bytes.begin() + size);
}

bool is_ascii(std::string_view text) {
  char all = 0;
  for (const char byte : text) {  // No early exit, so the compiler vectorizes it.
    all = static_cast<char>(all | byte);
  }
  return is_ascii_byte(all);
}

std::size_t find_invalid_utf8(std::string_view text) {
  for (std::size_t at = 0; (at = find_beyond_ascii(text, at)) < text.size();) {
    const std::size_t size = first_code_point(text.substr(at)).size;
    if (size == 0) {
      return at;
    }
    at += size;
  }
  return std::string_view::npos;
}

bool is_white_space(char32_t value) {
  if (value < 0x80) {
    return value == ' ' || (value >= '\t' && value <= '\r');
  }
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(value));
  return category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP || value == 0x85 || value == 0xFEFF;
}

bool is_letter_or_digit(char32_t value) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(value));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ND;
}

bool extends(char32_t value) {
  if (value < kFirstMark) {
    return false;
  }
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(value));
  return (category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME) ||
         value == 0x200C || value == 0x200D;
}

CharacterKind kind_of_character(char32_t value) {
  if (value < 0x80) {
    const bool is_letter = (value | 0x20) >= 'a' && (value | 0x20) <= 'z';
    return is_letter                      ? CharacterKind::kLetter
           : value >= '0' && value <= '9' ? CharacterKind::kDigit
                                          : CharacterKind::kOther;
  }
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(value));
  if (category == UTF8PROC_CATEGORY_ND) {
    return CharacterKind::kDigit;
  }
  const bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_ME;
  return is_letter && !is_written_without_spaces(value) ? CharacterKind::kLetter
                                                        : CharacterKind::kOther;
}

bool is_unprintable(char32_t value) {
  const bool control = value < 0x20 || (value >= 0x7F && value < 0xA0);
  const bool reorders =
      (value >= 0x2028 && value <= 0x202E) || (value >= 0x2066 && value <= 0x2069);
  return control || reorders || value == 0xFFFE || value == 0xFFFF;
}

bool is_invisible(char32_t value) {
  const utf8proc_property_t &property =
      *utf8proc_get_property(static_cast<utf8proc_int32_t>(value));
  return value >= 0x80 && property.ignorable != 0;
}

std::string to_nfc(std::string_view text) {
  return is_ascii(text) ? std::string(text) : transformed(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
}

std::string to_lower_case(std::string_view text) {
  std::string lower;
  for (CodePoint next; (next = first_code_point(text)).size > 0; text.remove_prefix(next.size)) {
    append_code_point(utf8proc_tolower(static_cast<utf8proc_int32_t>(next.value)), lower);
  }
  return lower;
}

std::string fold_case(std::string_view text, bool normalize) {
  return normalize ? to_nfc(transformed(to_nfc(text), UTF8PROC_CASEFOLD))
                   : transformed(text, UTF8PROC_CASEFOLD);
}

std::size_t first_grapheme_size(std::string_view text) {
  if (text.size() > 1 && text.front() != '\r' && is_ascii(text.substr(0, 2))) {
    return 1;
  }
  CodePoint last = first_code_point(text);
  std::size_t size = last.size;
  utf8proc_int32_t state = 0;
  for (CodePoint next; (next = first_code_point(text.substr(size))).size > 0; last = next) {
    if (utf8proc_grapheme_break_stateful(static_cast<utf8proc_int32_t>(last.value),
                                         static_cast<utf8proc_int32_t>(next.value), &state)) {
      break;
    }
    size += next.size;
  }
  return size;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (CodePoint next; (next = first_code_point(text)).size > 0; text.remove_prefix(next.size)) {
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.value));
  }
  return width;
}

std::string printable(std::string_view text) { return escaped(text, false); }
std::string revealed(std::string_view text) { return escaped(text, true); }

}  // namespace intarsia
