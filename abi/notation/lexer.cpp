#include "abi/notation/lexer.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "abi/notation/syntax.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

std::size_t count_primes(std::string_view text) { return text.find_first_not_of('\''); }

// The size of an ASCII terminal in straight quotes, with those, or 0.
std::size_t plain_quoted_size(const char *text) {
  std::size_t size = 1;
  while (text[size] >= ' ' && text[size] <= '~' && text[size] != text[0] && text[size] != '\\') {
    ++size;
  }
  return text[size] == text[0] ? size + 1 : 0;
}

// The number of ASCII letters, digits and underscores.
std::size_t plain_name_size(const char *text) {
  static constexpr auto kIsPlain = [] {
    std::array<bool, 0x100> set{};
    for (int byte = 0; byte < 0x80; ++byte) {
      const int small = byte | 0x20;
      set[byte] = (small >= 'a' && small <= 'z') || (byte >= '0' && byte <= '9') || byte == '_';
    }
    return set;
  }();
  std::size_t size = 0;
  while (kIsPlain[static_cast<unsigned char>(text[size])]) {
    ++size;
  }
  return size;
}

Token::Kind bare_kind(Lexer::Mode mode) {
  return mode == Lexer::Mode::kWords ? Token::Kind::kWord : Token::Kind::kName;
}

std::string_view trim_end(std::string_view text) {
  while (!text.empty()) {
    const auto last = std::find_if(text.rbegin(), text.rend(), begins_character);
    const std::size_t size = last - text.rbegin() + 1;
    if (space_size(text.substr(text.size() - size)) == 0) {
      break;
    }
    text.remove_suffix(size);
  }
  return text;
}

}  // namespace

void Lexer::Cursor::advance(std::size_t size) {
  for (const char byte : rest.substr(0, size)) {
    place.column += begins_character(byte) ? 1 : 0;
  }
  rest.remove_prefix(size);
}

void Lexer::Cursor::skip_spaces() {
  for (std::size_t size = 0; (size = space_size(rest)) > 0; ++place.column) {
    rest.remove_prefix(size);
  }
}

void Lexer::Cursor::skip_line() {
  rest.remove_prefix(std::min(rest_of_line().size() + 1, rest.size()));
  place = {place.line + 1, 1};
}

// Skips what may lie between two tokens: spaces, and a backslash with the line end and the comment
// lines after it. As in NLTK, a blank line ends the statement even then.
void Lexer::Cursor::skip_gap() {
  for (skip_spaces(); rest.starts_with('\\');) {
    Cursor after = *this;
    after.advance(1);
    after.skip_spaces();
    if (!after.at_line_end()) {
      return;
    }
    do {
      skip_line();
      skip_spaces();
    } while (rest.starts_with('#'));
  }
}

// Skips the line, and those that a backslash joins to it beyond doubt. After a # it may be part of
// a comment; only the tokens can tell.
void Lexer::Cursor::skip_sure_continuations() {
  for (bool continues = true; continues; skip_line()) {
    skip_gap();
    const std::string_view line = trim_end(rest_of_line());
    continues = line.ends_with('\\') && line.find('#') == std::string_view::npos;
  }
}

bool Lexer::Cursor::at_line_end() const {
  return rest.empty() || rest.front() == '\n' || rest.front() == '#';
}

std::string_view Lexer::Cursor::rest_of_line() const { return rest.substr(0, rest.find('\n')); }

Lexer::Lexer(std::string_view text, std::string file) : file_(std::move(file)), cursor_{text} {
  while (start_statement() && !cursor_.rest.starts_with("%axiom")) {  // which rules out left sides
    note_left_side();
    cursor_.skip_sure_continuations();
  }
  cursor_ = {text};
}

// Leaves mistakes for the second reading to report.
void Lexer::note_left_side() {
  std::vector<std::string_view> names;
  for (; arrow_size(cursor_.rest) == 0; cursor_.skip_gap()) {
    std::size_t size = left_name_size();
    if (const std::string_view name = cursor_.rest.substr(0, size);
        name.ends_with('\'') || looks_like_weight(name)) {
      names.push_back(name);
    }
    if (quote_size(cursor_.rest) > 0) {
      size = scan_quoted(cursor_.rest).value_or(Quoted{}).size;
    }
    if (size == 0) {
      return;
    }
    cursor_.advance(size);
  }
  for (const std::string_view name : names) {
    ambiguous_names_.insert(to_nfc(name));
  }
}

bool Lexer::has_rule(std::string_view name) const {
  return !ambiguous_names_.empty() && ambiguous_names_.contains(to_nfc(name));
}

bool Lexer::start_statement() {
  quote_hint_ = nullptr;
  for (cursor_.skip_gap(); !cursor_.rest.empty() && cursor_.at_line_end(); cursor_.skip_gap()) {
    cursor_.skip_line();
  }
  return !cursor_.rest.empty();
}

void Lexer::abandon_statement() {
  for (bool continues = true; continues; cursor_.skip_line()) {
    continues = !cursor_.at_line_end() && trim_end(cursor_.rest_of_line()).ends_with('\\');
  }
}

bool Lexer::skip(char byte) {
  const bool is_next = cursor_.rest.starts_with(byte);
  if (is_next) {
    cursor_.rest.remove_prefix(1);
    ++cursor_.place.column;
  }
  return is_next;
}

// A large grammar is mostly single spaces, punctuation and plain ASCII symbols. Those need no
// decoding, no normalizing and no counting of columns, so they are cut here. The line's LF stops
// each scan.
Token Lexer::next(Mode mode) {
  skip(' ');
  if (cursor_.rest.empty()) {
    return next_in_general(mode);
  }
  const char *const text = cursor_.rest.data();
  if (text[0] == '\n') {
    return {.kind = Token::Kind::kEnd, .place = cursor_.place};
  }
  const auto is_punctuation = [&](char byte) {
    return mode == Mode::kWords ? byte == ',' || byte == ')' : byte == '|';
  };
  Token token{.kind = Token::Kind::kOther, .text = {text, 1}, .place = cursor_.place};
  std::size_t size = 1;
  if (!is_punctuation(text[0])) {
    const bool is_quoted = text[0] == '\'' || text[0] == '"';
    size = is_quoted ? plain_quoted_size(text) : plain_name_size(text);
    if (size == 0 || size > kMaxSymbolBytes ||
        (text[size] != ' ' && text[size] != '\n' && !is_punctuation(text[size]))) {
      return next_in_general(mode);
    }
    token.kind = is_quoted ? Token::Kind::kQuoted : bare_kind(mode);
    token.text = is_quoted ? std::string_view(text + 1, size - 2) : std::string_view(text, size);
  }
  cursor_.rest.remove_prefix(size);
  cursor_.place.column += static_cast<std::uint32_t>(size);
  return token;
}

Token Lexer::next_in_general(Mode mode) {
  cursor_.skip_gap();
  const std::string_view rest = cursor_.rest;
  if (cursor_.at_line_end()) {
    return {Token::Kind::kEnd, rest.substr(0, rest.starts_with('#') ? 1 : 0), cursor_.place};
  }
  if (quote_size(rest) > 0) {
    return take_quoted(mode);
  }
  if (rest.front() == '[') {
    return take_bracket(mode);
  }
  const std::size_t size = mode == Mode::kWords      ? word_size(rest)
                           : mode == Mode::kLeftSide ? left_name_size()
                                                     : right_name_size();
  if (size > 0) {
    const std::string_view symbol = checked_symbol(rest.substr(0, size), cursor_.place);
    return take(symbol == kEpsilon ? Token::Kind::kEpsilon : bare_kind(mode), symbol, size);
  }
  const std::size_t arrow = arrow_size(rest);
  const std::string_view text = rest.substr(0, arrow > 0 ? arrow : first_code_point(rest).size);
  return take(arrow > 0 ? Token::Kind::kArrow : Token::Kind::kOther, text, text.size());
}

// On a left side, quotes that end a name are primes. NLTK allows `->` inside a name, so that is
// the arrow only if no other follows.
std::size_t Lexer::left_name_size() const {
  const std::string_view rest = cursor_.rest;
  std::size_t size = name_size(rest);
  if (size == 0) {
    return 0;
  }
  const std::size_t primed = size + count_primes(rest.substr(size));
  if (space_size(rest.substr(primed)) + arrow_size(rest.substr(primed)) > 0) {
    size = primed;
  }
  const std::size_t inner_arrow = rest.substr(0, size).find(kArrow);
  if (inner_arrow == std::string_view::npos) {
    return size;
  }
  Cursor after = cursor_;
  after.advance(size);
  after.skip_gap();
  return after.rest.starts_with(kArrow) ? size : name_size(rest.substr(0, inner_arrow));
}

// The last of the quotes after a name may open a terminal, as in `E''+'`.
std::size_t Lexer::right_name_size() {
  const std::string_view rest = cursor_.rest;
  const std::size_t size = name_size(rest);
  const std::size_t primes = size == 0 ? 0 : count_primes(rest.substr(size));
  if (primes == 0 || has_rule(rest.substr(0, size + primes))) {
    return size + primes;
  }
  if (quote_hint_ == nullptr) {
    quote_hint_ =
        "a quote after a name is a prime only if the primed name has a rule, and a terminal with "
        "an apostrophe goes in double quotes";
  }
  return has_rule(rest.substr(0, size + primes - 1)) ? size + primes - 1 : size;
}

Token Lexer::take(Token::Kind kind, std::string_view text, std::size_t size) {
  const Token token{kind, text, cursor_.place};
  cursor_.advance(size);
  return token;
}

Token Lexer::take_quoted(Mode mode) {
  const std::optional<Quoted> quoted = scan_quoted(cursor_.rest);
  if (!quoted) {
    return take_continued_quoted();
  }
  const Token token =
      take(Token::Kind::kQuoted, checked_symbol(quoted->contents, cursor_.place), quoted->size);
  if (quoted->contents.ends_with('\\')) {
    quote_hint_ = "there are no escapes, so put a terminal with an apostrophe in double quotes";
  }
  if (mode == Mode::kWords && word_size(cursor_.rest) > 0) {
    fail(cursor_.place,
         "a word begins right after a closing quote; put a space between two symbols, or double "
         "quotes around a terminal with an apostrophe");
  }
  return token;
}

// NLTK joins continued lines before it looks for quotes, so a terminal may span them.
Token Lexer::take_continued_quoted() {
  const Place place = cursor_.place;
  const char quote = cursor_.rest.front();
  if (quote != '\'' && quote != '"') {
    fail_unclosed(place);
  }
  std::string joined;
  for (cursor_.advance(1);; cursor_.skip_spaces()) {
    const std::string_view line = trim_end(cursor_.rest_of_line());
    if (const std::size_t end = line.find(quote); end != std::string_view::npos) {
      cursor_.advance(end + 1);
      scratch_ = std::string(checked_symbol(joined.append(line.substr(0, end)), place));
      return {Token::Kind::kQuoted, scratch_, place};
    }
    if (!line.ends_with('\\')) {
      fail_unclosed(place);
    }
    const std::string_view part = trim_end(line.substr(0, line.size() - 1));
    joined.append(part).append(part.empty() && !joined.empty() ? "" : " ");
    cursor_.skip_line();
  }
}

Token Lexer::take_bracket(Mode mode) {
  Cursor inside = cursor_;
  inside.advance(1);
  inside.skip_spaces();
  const std::string_view text = inside.rest.substr(0, inside.rest.find_first_of("[] \t\n"));
  inside.advance(text.size());
  inside.skip_spaces();
  if (inside.rest.starts_with(']') && looks_like_weight(text) &&
      (mode == Mode::kWords || !has_rule(text))) {
    return take(Token::Kind::kWeight, text, cursor_.rest.size() - inside.rest.size() + 1);
  }
  return take(Token::Kind::kOther, "[", 1);
}

std::string_view Lexer::checked_symbol(std::string_view text, Place place) {
  if (text.size() <= kMaxSymbolBytes && !is_ascii(text)) {
    scratch_ = to_nfc(text);
    text = scratch_;
  }
  if (text.size() > kMaxSymbolBytes) {
    fail(place,
         "the symbol is over the limit of " + std::to_string(kMaxSymbolBytes) + " bytes for a name",
         INTARSIA_TOO_LARGE);
  }
  return text;
}

void Lexer::fail_unclosed(Place place) const {
  fail(place, std::string("this quote is never closed; ") +
                  (quote_hint_ != nullptr ? quote_hint_ : "end the terminal with a matching one"));
}

void Lexer::fail(Place place, const std::string &message, intarsia_status status) const {
  throw Failure(status, message, place, file_);
}

}  // namespace intarsia
