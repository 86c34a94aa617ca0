#include "abi/notation/text/lexer.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "abi/notation/text/action_text.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerToken = 16;

std::size_t count_primes(std::string_view text) { return text.find_first_not_of('\''); }

Token::Kind bare_kind(Position position) {
  return position == Position::kWords ? Token::Kind::kWord : Token::Kind::kName;
}

// The next three measure the ASCII tokens of which a large grammar mostly consists. The LF at the
// end of the line stops each scan.

// The size of an ASCII terminal in straight quotes, with those, or 0.
std::size_t plain_quoted_size(const char *text) {
  std::size_t size = 1;
  while (text[size] >= ' ' && text[size] <= '~' && text[size] != text[0] && text[size] != '\\') {
    ++size;
  }
  return text[size] == text[0] ? size + 1 : 0;
}

// The size of a weight in plain digits, with its brackets, or 0.
std::size_t plain_weight_size(const char *text) {
  std::size_t size = 1;
  while (is_ascii_digit(text[size]) || (text[size] == '.' && size > 1)) {
    ++size;
  }
  return size > 1 && text[size] == ']' ? size + 1 : 0;
}

// The number of ASCII characters that any name or word may hold anywhere.
std::size_t plain_name_size(const char *text) {
  static constexpr auto kIsPlain = [] {
    std::array<bool, 0x100> set{};
    for (int byte = 0; byte < 0x80; ++byte) {
      set[byte] = is_ascii_alphanumeric(static_cast<char>(byte)) ||
                  std::string_view("_-^$<").find(static_cast<char>(byte)) != std::string_view::npos;
    }
    return set;
  }();
  std::size_t size = 0;
  while (kIsPlain[static_cast<unsigned char>(text[size])]) {
    ++size;
  }
  return size;
}

}  // namespace

Lexer::Lexer(std::string_view text, const Dialect &dialect, std::string file, Budget &budget)
    : dialect_(dialect),
      is_plain_(dialect.is_plain()),
      file_(std::move(file)),
      budget_(budget),
      cursor_{text} {
  while (start_statement() && !cursor_.rest.starts_with("%axiom")) {  // which rules out left sides
    skip_left_side(true);
    cursor_.skip_sure_continuations();
  }
  cursor_ = {text};
}

// Says whether an arrow ends the left side. Mistakes are left for the second reading to report.
bool Lexer::skip_left_side(bool note_names) {
  const char *const line = cursor_.rest.data();
  if (const std::size_t size = plain_name_size(line);
      cursor_.rest.substr(size).starts_with(" ->") &&
      !looks_like_weight(cursor_.rest.substr(0, size))) {
    budget_.spend(kWorkPerToken);
    return true;
  }
  std::vector<std::string_view> names;
  for (; arrow_size(cursor_.rest) == 0; cursor_.skip_gap()) {
    budget_.spend(kWorkPerToken);
    std::size_t size = left_name_size();
    if (const std::string_view name = cursor_.rest.substr(0, size);
        note_names &&
        (name.ends_with('\'') || name.ends_with(kNegationSign) || looks_like_weight(name) ||
         name.find(kValueSign) != std::string_view::npos)) {
      names.push_back(name);
    }
    if (quote_size(cursor_.rest) > 0) {
      size = scan_quoted(cursor_.rest).value_or(Quoted{}).size;
    }
    if (size == 0) {
      return false;
    }
    cursor_.advance(size);
  }
  for (const std::string_view name : names) {
    ambiguous_names_.insert(to_nfc(name));
  }
  return true;
}

bool Lexer::has_rule(std::string_view name) const {
  return !ambiguous_names_.empty() && ambiguous_names_.contains(to_nfc(name));
}

bool Lexer::start_statement() {
  quote_hint_ = nullptr;
  opens_alternative_ = false;
  const auto at_rule_for_tag = [&] {
    const std::size_t size = tag_size(dialect_, cursor_.rest);
    return size > 0 && arrow_size(skip_spaces(cursor_.rest.substr(size))) > 0;
  };
  for (cursor_.skip_gap(); !cursor_.rest.empty() && cursor_.at_line_end() && !at_rule_for_tag();
       cursor_.skip_gap()) {
    budget_.spend(kWorkPerToken);
    cursor_.skip_line();
  }
  return !cursor_.rest.empty();
}

bool Lexer::join_next_line() {
  const Cursor line_end = cursor_;
  const bool has_more = start_statement() && !cursor_.rest.starts_with('%');
  const Cursor next = cursor_;
  const bool joins = has_more && !skip_left_side(false);
  cursor_ = joins ? next : line_end;
  return joins;
}

void Lexer::abandon_statement() {
  for (bool continues = true; continues; cursor_.skip_line()) {
    continues = !cursor_.at_line_end() && trim_end(cursor_.rest_of_line()).ends_with('\\');
  }
}

bool Lexer::skip(char byte) {
  const bool is_next = cursor_.rest.starts_with(byte) && tag_size(dialect_, cursor_.rest) == 0;
  if (is_next) {
    cursor_.advance(1);
    opens_alternative_ = byte == '|';
  }
  return is_next;
}

// A large grammar is mostly single spaces, punctuation and plain ASCII symbols. Those need no
// decoding and no counting of columns, so they are cut here.
template <bool InWords>
Token Lexer::next_if_plain(Position position) {
  budget_.spend(kWorkPerToken);
  previous_end_ = cursor_.rest.data();
  if (cursor_.rest.starts_with(' ')) {
    cursor_.rest.remove_prefix(1);
    ++cursor_.place.column;
  }
  if (cursor_.rest.empty() || !is_plain_) {
    return next_in_general(position);
  }
  const char *const text = token_begin_ = cursor_.rest.data();
  if (text[0] == '\n') {
    return {.kind = Token::Kind::kEnd, .place = cursor_.place};
  }
  if (!InWords && position == Position::kLeftSide && cursor_.rest.starts_with(kArrowSign)) {
    return take(Token::Kind::kArrow, kArrowSign, kArrowSign.size());
  }
  const auto is_punctuation = [](char byte) {
    return InWords ? byte == ',' || byte == ')' : byte == '|';
  };
  Token token{.kind = Token::Kind::kOther, .text = {text, 1}, .place = cursor_.place};
  std::size_t size = 1;
  if (!is_punctuation(text[0])) {
    const bool is_quoted = text[0] == '\'' || text[0] == '"';
    const bool is_weight = text[0] == '[' && ambiguous_names_.empty();
    size = is_quoted   ? plain_quoted_size(text)
           : is_weight ? plain_weight_size(text)
                       : plain_name_size(text);
    if (size == 0 || (text[size] != ' ' && text[size] != '\n' && !is_punctuation(text[size]))) {
      return next_in_general(position);
    }
    token.kind = is_quoted   ? Token::Kind::kQuoted
                 : is_weight ? Token::Kind::kWeight
                             : bare_kind(position);
    token.text = is_quoted || is_weight ? std::string_view(text + 1, size - 2)
                                        : std::string_view(text, size);
  }
  cursor_.rest.remove_prefix(size);
  cursor_.place.column += static_cast<std::uint32_t>(size);
  return token;
}

Token Lexer::next(Position position) {
  return position == Position::kWords ? next_if_plain<true>(Position::kWords)
                                      : next_if_plain<false>(position);
}

Token Lexer::next_in_general(Position position) {
  cursor_.skip_gap();
  token_begin_ = cursor_.rest.data();
  if (is_plain_) {
    return next_as_usual(position);
  }
  const std::optional<Cut> cut =
      cut_in_dialect(dialect_, cursor_.rest, {position, after_gap(), opens_alternative_});
  if (cut && quote_size(cursor_.rest) > 0) {
    budget_.spend(cursor_.rest_of_line().size());  // All of it was searched for the closing quote.
  }
  const Token token =
      cut ? take(cut->kind, cursor_.rest.substr(0, cut->size), cut->size) : next_as_usual(position);
  opens_alternative_ = token.kind == Token::Kind::kArrow || token.is('|');
  return token;
}

Token Lexer::next_as_usual(Position position) {
  const std::string_view rest = cursor_.rest;
  if (cursor_.at_line_end()) {
    return {Token::Kind::kEnd, cursor_.rest_of_line(), cursor_.place};
  }
  if (quote_size(rest) > 0) {
    return take_quoted(position);
  }
  if (rest.front() == '[') {
    return take_bracket(position);
  }
  if (const auto token = has_operators(position) ? next_of_operators(position) : std::nullopt) {
    return *token;
  }
  if (const auto token =
          dialect_.operators && position == Position::kRightSide ? next_at_sign() : std::nullopt) {
    return *token;
  }
  const std::size_t size = position == Position::kWords      ? word_size(rest, dialect_.operators)
                           : position == Position::kLeftSide ? left_name_size()
                                                             : right_name_size();
  if (size > 0) {
    const std::string_view symbol = rest.substr(0, size);
    return take(symbol == kEpsilonSign ? Token::Kind::kEpsilon : bare_kind(position), symbol, size);
  }
  const std::size_t arrow = arrow_size(rest);
  const std::string_view text = rest.substr(0, arrow > 0 ? arrow : first_code_point(rest).size);
  return take(arrow > 0 ? Token::Kind::kArrow : Token::Kind::kOther, text, text.size());
}

// In an insertion system a word may begin with a dot.
std::optional<Token> Lexer::next_of_operators(Position position) {
  const std::string_view rest = cursor_.rest;
  if (rest.front() == '/') {
    return take_pattern(position);
  }
  if (rest.front() == '.' && (position != Position::kWords || word_size(rest, true) == 1)) {
    return take(Token::Kind::kAny, ".", 1);
  }
  if (const std::size_t size = count_size(rest); size > 0) {
    return take(Token::Kind::kCount, rest.substr(1, size - 2), size);
  }
  return std::nullopt;
}

// Where `=>` or `![` begins in what would otherwise be the next name, or npos.
std::size_t Lexer::find_sign(std::string_view name) const {
  const std::string_view after = cursor_.rest.substr(name.size());
  std::size_t at = name.find(kValueSign);
  if (at != std::string_view::npos && has_rule(kValueSign)) {
    at = std::string_view::npos;
  }
  if (name.ends_with(kNegationSign) && after.starts_with('[') && !has_rule(kNegationSign)) {
    at = std::min(at, name.size() - kNegationSign.size());
  }
  return at == std::string_view::npos || has_rule(name) ||
                 has_rule(cursor_.rest.substr(0, name.size() + count_primes(after)))
             ? std::string_view::npos
             : at;
}

// A sign needs no space around it, so this gives it or else the symbol that runs into it.
std::optional<Token> Lexer::next_at_sign() {
  const std::size_t at = find_sign(cursor_.rest.substr(0, name_size(cursor_.rest, true)));
  if (at == std::string_view::npos) {
    return std::nullopt;
  }
  if (const std::string_view before = cursor_.rest.substr(0, at); at > 0) {
    return take(before == kEpsilonSign ? Token::Kind::kEpsilon : Token::Kind::kName, before, at);
  }
  const std::string_view sign = cursor_.rest.substr(0, 2);
  return take(sign == kValueSign ? Token::Kind::kAction : Token::Kind::kNegation, sign,
              sign.size());
}

// The further lines of a faulty expression are passed over, as each would only be another error.
void Lexer::take_action(DraftRule &rule) {
  try {
    read_action(cursor_, rule, file_, budget_);
  } catch (const Failure &) {
    do {
      cursor_.advance(cursor_.rest_of_line().size());
    } while (join_next_line());
    throw;
  }
}

// On a left side, quotes that end a name are primes. NLTK allows `->` inside a name, so that is
// the arrow only if no other follows.
std::size_t Lexer::left_name_size() const {
  const std::string_view rest = cursor_.rest;
  std::size_t size = name_size(rest, dialect_.operators);
  if (size == 0) {
    return 0;
  }
  const std::size_t primed = size + count_primes(rest.substr(size));
  if (space_size(rest.substr(primed)) + arrow_size(rest.substr(primed)) > 0) {
    size = primed;
  }
  const std::size_t inner_arrow = rest.substr(0, size).find(kArrowSign);
  if (inner_arrow == std::string_view::npos) {
    return size;
  }
  Cursor after = cursor_;
  after.advance(size);
  after.skip_gap();
  return after.rest.starts_with(kArrowSign)
             ? size
             : name_size(rest.substr(0, inner_arrow), dialect_.operators);
}

// The last of the quotes after a name may open a terminal, as in `E''+'`.
std::size_t Lexer::right_name_size() {
  const std::string_view rest = cursor_.rest;
  const std::size_t size = name_size(rest, dialect_.operators);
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

Token Lexer::take_quoted(Position position) {
  const bool may_be_python = dialect_.treebank && quote_size(cursor_.rest) == 1;
  if (auto string = may_be_python ? scan_python_string(cursor_.rest) : std::nullopt) {
    scratch_ = std::move(string->contents);
    return take(Token::Kind::kQuoted, scratch_, string->size);
  }
  const std::optional<Quoted> quoted = scan_quoted(cursor_.rest);
  if (!quoted) {
    return take_continued_quoted(position);
  }
  Token token = take(Token::Kind::kQuoted, quoted->contents, quoted->size);
  token.ignore_case = take_case_flag(position);
  if (quoted->contents.ends_with('\\')) {
    quote_hint_ = "there are no escapes, so put a terminal with an apostrophe in double quotes";
  }
  if (position == Position::kWords && word_size(cursor_.rest, dialect_.operators) > 0) {
    fail(cursor_.place,
         "a word begins right after a closing quote; put a space between two symbols, or double "
         "quotes around a terminal with an apostrophe");
  }
  return token;
}

// NLTK joins continued lines before it looks for quotes, so a terminal may span them.
Token Lexer::take_continued_quoted(Position position) {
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
      scratch_ = joined.append(line.substr(0, end));
      return {Token::Kind::kQuoted, scratch_, place, take_case_flag(position)};
    }
    if (!line.ends_with('\\')) {
      fail_unclosed(place);
    }
    const std::string_view part = trim_end(line.substr(0, line.size() - 1));
    joined.append(part).append(part.empty() && !joined.empty() ? "" : " ");
    cursor_.skip_line();
  }
}

Token Lexer::take_pattern(Position position) {
  if (cursor_.rest.starts_with("/*")) {
    fail(cursor_.place, "a comment begins with #, and a star in a pattern is `\\*`");
  }
  const std::size_t size = pattern_size(cursor_.rest);
  if (size <= 2) {
    fail(cursor_.place,
         size == 2
             ? "this pattern is empty; a comment begins with #, and the empty string is ε"
             : "this pattern is never closed; end it with `/`, and divide alternatives with `|`");
  }
  Token token = take(Token::Kind::kPattern, cursor_.rest.substr(0, size), size);
  token.ignore_case = take_case_flag(position);
  if (is_ascii_alphanumeric(cursor_.rest.front())) {
    fail(cursor_.place,
         "the only flag after a pattern is `i`; write others inside it, as in `/(?s).+/`, and a "
         "slash there as `\\/`");
  }
  return token;
}

bool Lexer::take_case_flag(Position position) {
  const bool has_flag = has_operators(position) && cursor_.rest.starts_with('i') &&
                        (name_size(cursor_.rest, true) == 1 || cursor_.rest[1] == ',' ||
                         find_sign(cursor_.rest.substr(0, name_size(cursor_.rest, true))) == 1);
  cursor_.advance(has_flag ? 1 : 0);
  return has_flag;
}

Token Lexer::take_bracket(Position position) {
  Cursor inside = cursor_;
  inside.advance(1);
  inside.skip_spaces();
  const std::string_view text = inside.rest.substr(0, inside.rest.find_first_of("[] \t\n"));
  inside.advance(text.size());
  inside.skip_spaces();
  if (inside.rest.starts_with(']') && looks_like_weight(text) &&
      (position == Position::kWords || !has_rule(text))) {
    return take(Token::Kind::kWeight, text, cursor_.rest.size() - inside.rest.size() + 1);
  }
  return take(Token::Kind::kOther, "[", 1);
}

void Lexer::fail_unclosed(Place place) const {
  fail(place, std::string("this quote is never closed; ") +
                  (quote_hint_ != nullptr ? quote_hint_ : "end the terminal with a matching one"));
}

void Lexer::fail_unexpected(const Token &token, const std::string &advice) const {
  if (token.kind == Token::Kind::kEnd) {
    const char *what = token.text.empty() ? "the line ends too soon; "
                                          : "a # without quotes begins a comment, too soon here; ";
    fail(token.place, what + advice);
  }
  if (token.kind == Token::Kind::kOther && token.text == "\u200B") {
    fail(token.place, "an invisible zero-width space (U+200B) stands here; delete it");
  }
  fail(token.place, "unexpected " +
                        excerpt(token.kind == Token::Kind::kCount ? source() : token.text) + "; " +
                        advice);
}

void Lexer::fail(Place place, const std::string &message) const {
  throw Failure(INTARSIA_BAD_GRAMMAR, message, place, file_);
}

}  // namespace intarsia
