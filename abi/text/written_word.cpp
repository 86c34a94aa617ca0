#include "abi/text/written_word.h"

#include <cstdint>

#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

// What a character may be to a written word.
enum class Part : std::uint8_t { kNone, kLetter, kDigit, kHyphen, kMinus, kApostrophe, kPoint };

Part part_of(char32_t value) {
  switch (value) {
    case U'_':
      return Part::kLetter;
    case U'-':
    case U'‐':
    case U'‑':
      return Part::kHyphen;
    case U'−':
      return Part::kMinus;
    case U'\'':
    case U'’':
      return Part::kApostrophe;
    case U'.':
    case U',':
    case U':':
      return Part::kPoint;
    default:
      const CharacterKind kind = kind_of_character(value);
      return kind == CharacterKind::kLetter  ? Part::kLetter
             : kind == CharacterKind::kDigit ? Part::kDigit
                                             : Part::kNone;
  }
}

bool is_of_word(Part part) { return part == Part::kLetter || part == Part::kDigit; }

// These two move `at` over the character.

Part take_next(std::string_view text, std::size_t &at) {
  const CodePoint next = first_code_point(text.substr(at));
  at += next.size;
  return part_of(next.value);
}

Part take_last(std::string_view text, std::size_t &at) {
  while (at > 0) {
    if (--at; begins_character(text[at])) {
      if (const char32_t value = first_code_point(text.substr(at)).value; !extends(value)) {
        return part_of(value);
      }
    }
  }
  return Part::kNone;
}

bool joins(Part left, Part middle, Part right) {
  if (middle == Part::kPoint) {
    return left == Part::kDigit && right == Part::kDigit;
  }
  return (middle == Part::kHyphen || middle == Part::kApostrophe) && is_of_word(left) &&
         is_of_word(right);
}

}  // namespace

bool follows_word_character(std::string_view text, std::size_t at) {
  return is_of_word(take_last(text, at));
}

bool is_inside_written_word(std::string_view text, std::size_t at) {
  std::size_t before = at;
  const Part last = take_last(text, before);
  if (last == Part::kNone) {
    return false;
  }
  const Part next = take_next(text, at);
  if (is_of_word(last)) {
    return is_of_word(next) || (next != Part::kNone && joins(last, next, take_next(text, at)));
  }
  const bool is_sign = (last == Part::kHyphen || last == Part::kMinus) && next == Part::kDigit;
  return is_sign || joins(take_last(text, before), last, next);
}

}  // namespace intarsia
