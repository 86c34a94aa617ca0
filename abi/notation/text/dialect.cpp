#include "abi/notation/text/dialect.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <utf8proc.h>

#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::string_view kBrackets = "()[]{}";
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kTypesetAngles = {
    {{"\u27E8", "\u27E9"}, {"\u2329", "\u232A"}, {"\u3008", "\u3009"}}};
constexpr std::size_t kMaxAngleNameBytes = 200;
constexpr std::size_t kMaxTagBytes = 1024;
constexpr std::size_t kMaxSubscriptBytes = 16;

bool is_name_in(const Dialect &dialect, std::string_view name) {
  return name.size() <= kMaxSymbolBytes && dialect.names.contains(to_nfc(name));
}

// Whether nothing more stands in this alternative, but perhaps a weight or a comment.
bool ends_alternative(std::string_view text) {
  const std::string_view rest = skip_spaces(text);
  return rest.empty() || rest.front() == '\n' || rest.front() == '|' ||
         (rest.size() < text.size() && (rest.front() == '[' || rest.front() == '#'));
}

// `#` is a common symbol in textbooks, so it begins a comment only between a symbol and some text.
bool begins_comment(std::string_view text, Surroundings at) {
  const std::string_view rest = skip_spaces(text.substr(1));
  return at.after_space && !at.opens_alternative && !rest.starts_with('\n') &&
         !rest.starts_with('|') && arrow_size(rest) == 0;
}

// Whether a bracket opens a weight or a context, as it does in quoted text.
bool opens_annotation(const Dialect &dialect, std::string_view text, Surroundings at) {
  const std::string_view inside = skip_spaces(text.substr(1));
  if (dialect.notation == Notation::kLetters) {
    return at.after_space && !at.opens_alternative && looks_like_weight(inside);
  }
  return looks_like_weight(inside) ||
         (inside.size() + 1 == text.size() && inside.substr(0, 1).find_first_of("]|\n") != 0);
}

std::size_t bare_word_size(const Dialect &dialect, std::string_view text) {
  if (kBrackets.find(text.front()) != std::string_view::npos) {
    return 1;
  }
  std::size_t size = visible_size(text);
  for (std::string_view rest = text.substr(size); visible_size(rest) > 0;
       rest = text.substr(size)) {
    if (rest.front() == '|' || kBrackets.find(rest.front()) != std::string_view::npos ||
        arrow_size(rest) > 0 || (dialect.angle_names && angle_name_size(rest) > 0) ||
        (rest.front() == '\\' && skip_spaces(rest.substr(1)).starts_with('\n'))) {
      break;
    }
    size += visible_size(rest);
  }
  return size;
}

// Digits after a capital are terminals, as in `0S1`, unless together they are a name.
Cut cut_letter(const Dialect &dialect, std::string_view text) {
  if (const std::size_t angled = angle_name_size(text);
      angled > 0 && is_name_in(dialect, text.substr(0, angled))) {
    return {Token::Kind::kName, angled};
  }
  const std::size_t size = capital_size(text);
  if (size == 0) {
    return {Token::Kind::kWord, first_grapheme_size(text)};
  }
  for (std::size_t digits = digits_size(text.substr(size, kMaxSubscriptBytes)); digits > 0;
       --digits) {
    if (is_name_in(dialect, text.substr(0, size + digits))) {
      return {Token::Kind::kName, size + digits};
    }
  }
  return {Token::Kind::kName, size};
}

std::optional<Cut> cut_unquoted(const Dialect &dialect, std::string_view text, Surroundings at) {
  const char first = text.front();
  if (visible_size(text) == 0 || first == '|' || arrow_size(text) > 0 ||
      (quote_size(text) > 0 && scan_quoted(text)) || (first == '#' && begins_comment(text, at)) ||
      (first == '[' && opens_annotation(dialect, text, at)) ||
      (first == ']' && at.position == Position::kContext)) {
    return std::nullopt;
  }
  Cut cut{Token::Kind::kWord, 0};
  if (dialect.notation == Notation::kLetters) {
    cut = cut_letter(dialect, text);
  } else {
    cut.size = bare_word_size(dialect, text);
    cut.kind = is_name_in(dialect, text.substr(0, cut.size)) ? Token::Kind::kName : cut.kind;
  }
  const std::string_view symbol = text.substr(0, cut.size);
  if (symbol == kEpsilonSign || (at.opens_alternative && is_sign_of_empty(symbol) &&
                                 ends_alternative(text.substr(cut.size)))) {
    cut.kind = Token::Kind::kEpsilon;
  }
  return cut;
}

// The size of a prime, or of a subscript such as `₁`, `_1` or `_{ab}`, or 0.
std::size_t ornament_size(std::string_view text) {
  if (text.starts_with("_{")) {
    const std::size_t end = text.substr(0, kMaxSubscriptBytes).find_first_of("}\n");
    return end != std::string_view::npos && text[end] == '}' ? end + 1 : 0;
  }
  if (text.size() > 1 && text.front() == '_' && is_ascii_alphanumeric(text[1])) {
    return 1 + std::max<std::size_t>(digits_size(text.substr(1)), 1);
  }
  const auto [value, size] = first_code_point(text);
  const bool is_prime = std::u32string_view(U"'’′″").find(value) != std::u32string_view::npos;
  return is_prime || (value >= U'₀' && value <= U'ₜ') ? size : 0;
}

// Appends what the escape after a backslash stands for, and gives its size. Python keeps the
// backslash of one that it does not know.
std::size_t append_escape(std::string_view text, std::string &contents) {
  constexpr std::string_view kLetters = "\\'\"nrt";
  constexpr std::string_view kMeanings = "\\'\"\n\r\t";
  if (const std::size_t known = kLetters.find(text.front()); known != std::string_view::npos) {
    contents += kMeanings[known];
    return 1;
  }
  const std::size_t width = std::string_view("xuU").find(text.front());
  const std::string_view digits = text.substr(1, width == std::string_view::npos ? 0 : 2U << width);
  std::int32_t value = 0;
  const char *stop = std::from_chars(digits.data(), digits.data() + digits.size(), value, 16).ptr;
  if (stop != digits.data() + digits.size() || value <= 0 || !utf8proc_codepoint_valid(value)) {
    contents += '\\';
    return 0;
  }
  append_code_point(value, contents);
  return 1 + digits.size();
}

}  // namespace

std::optional<Cut> cut_in_dialect(const Dialect &dialect, std::string_view text, Surroundings at) {
  if (at.position == Position::kWords || at.position == Position::kSkipped || text.empty()) {
    return std::nullopt;
  }
  if (const std::size_t size = tag_size(dialect, text); size > 0) {
    return Cut{Token::Kind::kName, size};
  }
  if (const std::size_t size = dialect.angle_names ? angle_name_size(text) : 0; size > 0) {
    return Cut{Token::Kind::kName, size};
  }
  return dialect.is_unquoted() ? cut_unquoted(dialect, text, at) : std::nullopt;
}

std::size_t tag_size(const Dialect &dialect, std::string_view text) {
  if (!dialect.treebank) {
    return 0;
  }
  const std::size_t size = text.substr(0, kMaxTagBytes).find_first_of(" \t\n");
  return size != std::string_view::npos && is_name_in(dialect, text.substr(0, size)) ? size : 0;
}

std::size_t angle_name_size(std::string_view text) {
  for (const auto &[opening, closing] : kTypesetAngles) {
    if (text.starts_with(opening)) {
      const std::string_view name = text.substr(0, kMaxAngleNameBytes);
      const std::size_t end = name.substr(0, name.find_first_of("|\"\n")).find(closing);
      const bool is_name = end != std::string_view::npos && end > opening.size() &&
                           name[opening.size()] != ' ' && name.find(opening, 1) > end;
      return is_name ? end + closing.size() : 0;
    }
  }
  if (text.size() < 3 || text.front() != '<' ||
      (is_ascii(text.substr(1, 1)) && !is_ascii_alphanumeric(text[1]))) {
    return 0;
  }
  const std::size_t end = text.substr(0, kMaxAngleNameBytes).find_first_of("<>|\"\n", 1);
  return end != std::string_view::npos && text[end] == '>' && text[end - 1] != ' ' &&
                 text[end - 1] != '-'
             ? end + 1
             : 0;
}

std::size_t capital_size(std::string_view text) {
  const auto value = static_cast<utf8proc_int32_t>(first_code_point(text).value);
  if (utf8proc_category(value) != UTF8PROC_CATEGORY_LU) {
    return 0;
  }
  std::size_t size = first_grapheme_size(text);
  for (std::size_t more = 0; (more = ornament_size(text.substr(size))) > 0;) {
    size += more;
  }
  return size;
}

std::optional<PythonString> scan_python_string(std::string_view text) {
  PythonString string{{}, 1};
  for (std::size_t &at = string.size; at + 1 < text.size() && text[at] != '\n';) {
    const char byte = text[at++];
    if (byte == text.front()) {
      return visible_size(text.substr(at)) == 0 ? std::optional(string) : std::nullopt;
    }
    if (byte == '\\') {
      at += append_escape(text.substr(at), string.contents);
    } else {
      string.contents += byte;
    }
  }
  return std::nullopt;
}

}  // namespace intarsia
