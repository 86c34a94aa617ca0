#include "abi/text/splitter.h"

namespace intarsia {
namespace {

CharacterKind kind_of_first(std::string_view text) {
  const char byte = text.front();
  if ((byte & 0x80) != 0) {
    return kind_of_character(first_code_point(text).value);
  }
  if (byte >= '0' && byte <= '9') {
    return CharacterKind::kDigit;
  }
  return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z' ? CharacterKind::kLetter
                                                      : CharacterKind::kOther;
}

std::size_t character_size(std::string_view text) {
  return text.size() > 1 && ((text[0] | text[1]) & 0x80) == 0 ? 1 : first_grapheme_size(text);
}

}  // namespace

// It goes by characters as a reader sees them, so a mark or a joiner stays with what it follows.
std::size_t text_piece_size(std::string_view text) {
  const CharacterKind kind = kind_of_first(text);
  std::size_t size = character_size(text);
  while (kind != CharacterKind::kOther && size < text.size() &&
         kind_of_first(text.substr(size)) == kind) {
    size += character_size(text.substr(size));
  }
  return size;
}

}  // namespace intarsia
