#include "abi/text/splitter.h"

#include "abi/text/written_word.h"

namespace intarsia {
namespace {

CharacterKind kind_of_first(std::string_view text) {
  return kind_of_character((text.front() & 0x80) == 0 ? text.front()
                                                      : first_code_point(text).value);
}

std::size_t character_size(std::string_view text) {
  return text.size() > 1 && ((text[0] | text[1]) & 0x80) == 0 ? 1 : first_grapheme_size(text);
}

}  // namespace

// It goes by characters as a reader sees them, so a mark or a joiner stays with what it follows. A
// piece that follows a word's character lies in a run that began with a digit.
std::size_t running_piece_size(std::string_view text, std::size_t at, Split split) {
  const std::string_view rest = text.substr(at);
  const CharacterKind kind = kind_of_first(rest);
  std::size_t size = rest.starts_with("\r\n") ? 2 : character_size(rest);
  if (split == Split::kTokens && (kind == CharacterKind::kLetter || rest.front() == '_') &&
      !follows_word_character(text, at)) {
    while (size < rest.size() &&
           (rest[size] == '_' || kind_of_first(rest.substr(size)) != CharacterKind::kOther)) {
      size += character_size(rest.substr(size));
    }
    return size;
  }
  while (kind != CharacterKind::kOther && size < rest.size() &&
         kind_of_first(rest.substr(size)) == kind) {
    size += character_size(rest.substr(size));
  }
  return size;
}

}  // namespace intarsia
