// The Unicode that the library needs, over utf8proc. All text is UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace intarsia {

struct CodePoint {
  char32_t value = 0;
  std::size_t size = 0;  // in bytes; 0 if the text is empty or does not begin with valid UTF-8
};

// No earlier character is a mark, or changes in NFC.
inline constexpr char32_t kFirstMark = 0x300;

CodePoint first_code_point(std::string_view text);
void append_code_point(char32_t value, std::string &text);

bool is_ascii(std::string_view text);

inline char to_lower_ascii(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte | 0x20) : byte;
}

// The offset of the first byte that is not valid UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view text);

// Unicode's White_Space, which includes the no-break spaces, and a stray byte-order mark.
bool is_white_space(char32_t value);

// What a character joins up with, when running text is cut into pieces.
enum class CharacterKind : std::uint8_t {
  kLetter,  // or a mark; but not of a script that is written without spaces
  kDigit,
  kOther,
};

CharacterKind kind_of_character(char32_t value);

// Of any script, and marks too.
bool is_letter_or_digit(char32_t value);

// Whether it is a mark or a joiner, and so a part of the character before it.
bool extends(char32_t value);

// Whether it could drive a terminal or spoil XML: a control character or a direction override.
bool is_unprintable(char32_t value);

// Whether it has no shape and takes no room, as a zero-width space or a soft hyphen.
bool is_invisible(char32_t value);

// The rest take valid UTF-8.

std::string to_nfc(std::string_view text);

// A character at a time.
std::string to_lower_case(std::string_view text);

// By full case folding, so "Straße" and "STRASSE" come out alike. In NFC if `normalize`.
std::string fold_case(std::string_view text, bool normalize);

// The size in bytes of the first character as a reader sees it: an extended grapheme cluster.
std::size_t first_grapheme_size(std::string_view text);

// The columns that printable text takes in a terminal.
std::size_t display_width(std::string_view text);

// Takes any bytes. Control characters, direction overrides and invalid bytes become escapes such
// as \x1B or \u202E, so the text is safe for a terminal and valid in XML.
std::string printable(std::string_view text);

// As `printable`, and invisible characters become escapes too.
std::string revealed(std::string_view text);

}  // namespace intarsia
