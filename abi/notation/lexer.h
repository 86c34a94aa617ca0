// Cuts grammar text into tokens. A statement is a line, with the lines that a backslash joins to
// it.
//
// Two spellings depend on the rest of the file: a quote after a name is a prime, and a number in
// brackets is a context, only if that name has a rule. So the lexer first reads every left side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>

#include "proto/base/diagnostic.h"

namespace intarsia {

struct Token {
  enum class Kind : std::uint8_t {
    kEnd,      // of the statement
    kName,     // a nonterminal
    kWord,     // a terminal without quotes
    kQuoted,   // a terminal
    kEpsilon,  // the empty string
    kWeight,   // its text is what the brackets hold
    kArrow,
    kOther,  // one character
  };

  Kind kind = Kind::kEnd;
  std::string_view text;  // in NFC, and valid until the next token
  Place place;

  [[nodiscard]] bool is(char other) const { return kind == Kind::kOther && text.front() == other; }
};

class Lexer {
 public:
  // What stands where the next token is read.
  enum class Mode : std::uint8_t { kLeftSide, kRightSide, kWords };

  // The text is valid UTF-8, and each of its lines ends in LF.
  Lexer(std::string_view text, std::string file);

  // Moves past blank lines and comments to the next statement. False at the end of the text.
  bool start_statement();

  // Moves past the rest of a statement that has a mistake.
  void abandon_statement();

  // Moves past the ASCII character if it is next.
  bool skip(char byte);

  // Throws a Failure for an unclosed quote, or for a symbol that is over the limit.
  Token next(Mode mode);

  [[nodiscard]] Place place() const { return cursor_.place; }

  [[noreturn]] void fail(Place place, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_GRAMMAR) const;

 private:
  struct Cursor {
    std::string_view rest;
    Place place{1, 1};

    void advance(std::size_t size);
    void skip_spaces();
    void skip_line();
    void skip_gap();
    void skip_sure_continuations();
    [[nodiscard]] bool at_line_end() const;
    [[nodiscard]] std::string_view rest_of_line() const;
  };

  void note_left_side();
  [[nodiscard]] bool has_rule(std::string_view name) const;
  [[nodiscard]] std::size_t left_name_size() const;
  [[nodiscard]] std::size_t right_name_size();
  Token next_in_general(Mode mode);
  Token take(Token::Kind kind, std::string_view text, std::size_t size);
  Token take_quoted(Mode mode);
  Token take_continued_quoted();
  Token take_bracket(Mode mode);
  std::string_view checked_symbol(std::string_view text, Place place);
  [[noreturn]] void fail_unclosed(Place place) const;

  std::string file_;
  Cursor cursor_;
  std::string scratch_;
  std::unordered_set<std::string> ambiguous_names_;  // those with a rule: primed, or like a number
  const char *quote_hint_ = nullptr;  // a likely cause, should a quote in this statement not close
};

}  // namespace intarsia
