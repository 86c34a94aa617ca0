// Reads the parts of a pattern's source that stand for one character: letters, escapes and classes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "abi/pattern/syntax_tree.h"

namespace intarsia::regex {

// What `(?i)` and its like set, until the end of their group.
struct Flags {
  bool ignore_case = false;
  bool multiline = false;
  bool dot_takes_all = false;
  bool verbose = false;
  bool verbose_classes = false;
  bool ungreedy = false;
  bool ascii = false;
};

// The class of the listed characters.
CharacterClass class_of(const CodeSet &listed, const Flags &flags);

// Whatever finds a fault throws BadPattern.
class SourceReader {
 public:
  SourceReader(std::string_view source, bool for_nfc) : source_(source), for_nfc_(for_nfc) {}

  [[nodiscard]] std::size_t offset() const { return at_; }
  [[nodiscard]] std::string_view rest() const { return source_.substr(at_); }
  [[nodiscard]] std::string_view since(std::size_t begin) const {
    return source_.substr(begin, at_ - begin);
  }

  // Whether the next character stands for itself, as it does between \Q and \E.
  [[nodiscard]] bool is_quoted() const { return is_quoted_; }

  [[noreturn]] void fail(const std::string &cause) const { throw BadPattern(at_, cause); }

  // Passes the text, if it comes next and is not quoted.
  bool take(std::string_view text);

  // What comes before the closer, which is passed too.
  std::string_view take_through(char closer);

  // At most that many digits. A number too great for any use comes out as kNoBound - 1.
  std::optional<std::uint32_t> take_number(std::uint32_t base, std::size_t most_digits = SIZE_MAX);

  // Passes \Q, \E, comments, and the white space of a verbose pattern.
  void skip_blanks(const Flags &flags);

  // One character that stands for itself, and whatever NFC could join to it. They are in UTF-8.
  std::string take_letters(const Flags &flags);

  // These three begin after the `[` or the backslash.
  CharacterClass take_class(const Flags &flags);
  std::optional<ClassPart> take_class_escape(const Flags &flags);
  char32_t take_character_escape();

 private:
  // One character of a class, or if there is none, a part.
  struct Member {
    std::optional<char32_t> character;
    ClassPart part;
    bool is_plain = false;  // written without an escape
  };

  void skip_quote_marks();
  void skip_class_blanks(const Flags &flags);
  Member take_member(const Flags &flags);
  char32_t take_plain_member();
  std::optional<ClassPart> take_posix_class(const Flags &flags);
  char32_t take_code(std::uint32_t base, std::size_t least_digits, std::size_t most_digits);
  char32_t take_code_in_braces(std::uint32_t base);

  std::string_view source_;
  bool for_nfc_;
  std::size_t at_ = 0;
  bool is_quoted_ = false;
};

}  // namespace intarsia::regex
