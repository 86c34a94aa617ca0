// Cuts grammar text into tokens. A statement is a line, with the lines that a backslash or an open
// group joins to it.
//
// Some spellings depend on the rest of the file: a quote after a name is a prime, a number in
// brackets is a context, and under `%ebnf` a `=>`, or a `!` before a bracket, is part of a name,
// only if that name has a rule. So the lexer first reads every left side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "abi/notation/builder/rule_encoder.h"
#include "abi/notation/text/cursor.h"
#include "abi/notation/text/dialect.h"
#include "abi/notation/text/token.h"
#include "proto/base/budget.h"

namespace intarsia {

class Lexer {
 public:
  // The text is valid UTF-8, and each of its lines ends in LF.
  Lexer(std::string_view text, const Dialect &dialect, std::string file, Budget &budget);

  [[nodiscard]] const Dialect &dialect() const { return dialect_; }

  // Moves past blank lines and comments to the next statement. False at the end of the text.
  bool start_statement();

  // At the end of a line, joins the next statement to this one, unless it is a rule or a directive.
  bool join_next_line();

  // Moves past the rest of a statement that has a mistake.
  void abandon_statement();

  // Moves past the ASCII character if it is next, and begins no name.
  bool skip(char byte);

  // Throws a Failure for a quote or a pattern that is not closed.
  Token next(Position position);

  // After `=>`: moves past the value and its guard, and gives them to the rule. Throws a Failure.
  void take_action(DraftRule &rule);

  [[nodiscard]] Place place() const { return cursor_.place; }

  // The last token as it is written, and what follows it on its line.
  [[nodiscard]] std::string_view source() const {
    return {token_begin_, static_cast<std::size_t>(cursor_.rest.data() - token_begin_)};
  }
  [[nodiscard]] std::string_view rest_of_line() const { return cursor_.rest_of_line(); }

  [[nodiscard]] bool is_next(std::string_view text) const { return cursor_.rest.starts_with(text); }

  // Whether anything lies between the last token and the one before it.
  [[nodiscard]] bool after_gap() const { return token_begin_ != previous_end_; }

  [[noreturn]] void fail(Place place, const std::string &message) const;
  [[noreturn]] void fail_unexpected(const Token &token, const std::string &advice) const;

 private:
  bool skip_left_side(bool note_names);
  [[nodiscard]] bool has_rule(std::string_view name) const;
  [[nodiscard]] bool has_operators(Position position) const {
    return dialect_.operators || position == Position::kSkipped;
  }
  [[nodiscard]] std::size_t left_name_size() const;
  [[nodiscard]] std::size_t right_name_size();
  template <bool InWords>
  Token next_if_plain(Position position);
  [[nodiscard]] std::size_t find_sign(std::string_view name) const;
  std::optional<Token> next_at_sign();
  Token next_in_general(Position position);
  Token next_as_usual(Position position);
  std::optional<Token> next_of_operators(Position position);
  Token take(Token::Kind kind, std::string_view text, std::size_t size);
  Token take_quoted(Position position);
  Token take_continued_quoted(Position position);
  Token take_pattern(Position position);
  Token take_bracket(Position position);
  bool take_case_flag(Position position);
  [[noreturn]] void fail_unclosed(Place place) const;

  const Dialect &dialect_;
  bool is_plain_;
  std::string file_;
  Budget &budget_;
  Cursor cursor_;
  const char *previous_end_ = nullptr;
  const char *token_begin_ = nullptr;
  bool opens_alternative_ = false;  // kept only where the dialect is not plain
  std::string scratch_;
  std::unordered_set<std::string> ambiguous_names_;  // with a rule, and one of those spellings
  const char *quote_hint_ = nullptr;  // a likely cause, should a quote in this statement not close
};

}  // namespace intarsia
