#include "abi/notation/syntax.h"

#include <algorithm>
#include <array>

#include "abi/text/unicode.h"

namespace intarsia {
namespace {

using AsciiSet = std::array<bool, 0x80>;

constexpr AsciiSet printable_except(std::string_view excluded) {
  AsciiSet set{};
  for (char byte = '!'; byte <= '~'; ++byte) {
    set[byte] = excluded.find(byte) == std::string_view::npos;
  }
  return set;
}

constexpr AsciiSet kNameBytes = printable_except("'\"|[](){}#");
constexpr AsciiSet kWordBytes = printable_except(",|[]()");
constexpr std::size_t kMaxExcerptBytes = 60;
constexpr char32_t kZeroWidthSpace = 0x200B;

bool is_curly_quote(char32_t value) {
  return std::u32string_view(U"‘’‚“”„").find(value) != std::u32string_view::npos;
}

// Of a character beyond ASCII.
bool is_visible(char32_t value) {
  return value >= 0xA0 && value != kZeroWidthSpace && !is_white_space(value);
}

bool is_digit(char32_t value) { return value >= '0' && value <= '9'; }

bool begins_with_letter(std::string_view text) {
  const char32_t value = first_code_point(text).value;
  if (value >= 0x80) {
    return is_visible(value) && !is_curly_quote(value) && value != U'→';
  }
  return is_digit(value) || (value >= 'a' && value <= 'z') || (value >= 'A' && value <= 'Z');
}

// A backslash at the end belongs to the line, which it continues.
std::size_t without_final_backslashes(std::string_view run) {
  return run.find_last_not_of('\\') + 1;
}

// English, Swedish and German pairs.
bool closes(char32_t opening, char32_t value, std::string_view after) {
  switch (value) {
    case U'’':  // before a letter it is an apostrophe
      return (opening == U'‘' || opening == U'’' || opening == U'‚') && !begins_with_letter(after);
    case U'”':
      return opening == U'“' || opening == U'”' || opening == U'„';
    case U'‘':
      return opening == U'‚';
    case U'“':
      return opening == U'„';
    default:
      return false;
  }
}

std::optional<Quoted> scan_curly_quoted(std::string_view text) {
  const CodePoint opening = first_code_point(text);
  for (std::size_t at = opening.size; at < text.size() && text[at] != '\n';) {
    const CodePoint next = first_code_point(text.substr(at));
    if (closes(opening.value, next.value, text.substr(at + next.size))) {
      return Quoted{text.substr(opening.size, at - opening.size), at + next.size};
    }
    at += next.size;
  }
  return std::nullopt;
}

}  // namespace

std::size_t space_size(std::string_view text) {
  if (text.empty() || text.front() == '\n' || (text.front() > ' ' && text.front() <= '~')) {
    return 0;
  }
  const CodePoint next = first_code_point(text);
  const bool is_separator = next.value >= 0x1C && next.value <= ' ';  // white space to NLTK
  return is_separator || is_white_space(next.value) ? next.size : 0;
}

std::size_t arrow_size(std::string_view text) {
  const auto size_if = [&](std::string_view arrow) {
    return text.starts_with(arrow) ? arrow.size() : 0;
  };
  switch (text.empty() ? '\0' : text.front()) {
    case '-':
      return size_if(kArrow);
    case ':':
      return size_if("::=");
    case '\xE2':
      return size_if("→");
    default:
      return 0;
  }
}

std::size_t name_size(std::string_view text) {
  if (text.starts_with('%') || text.starts_with("-->") || arrow_size(text) + quote_size(text) > 0) {
    return 0;
  }
  std::size_t size = 0;
  while (size < text.size()) {
    if (const auto byte = static_cast<unsigned char>(text[size]); byte < 0x80) {
      if (!kNameBytes[byte] || (byte == ':' && text.substr(size).starts_with("::="))) {
        break;
      }
      ++size;
    } else {
      // A word processor turns a prime into a closing quote.
      const auto [value, bytes] = first_code_point(text.substr(size));
      if (!is_visible(value) || value == U'→' || (is_curly_quote(value) && value != U'’')) {
        break;
      }
      size += bytes;
    }
  }
  return without_final_backslashes(text.substr(0, size));
}

std::size_t word_size(std::string_view text) {
  if (text.starts_with('#') || quote_size(text) > 0) {
    return 0;
  }
  std::size_t size = 0;
  while (size < text.size()) {
    const CodePoint next = first_code_point(text.substr(size));
    if (!(next.value < 0x80 ? kWordBytes[next.value] : is_visible(next.value))) {
      break;
    }
    size += next.size;
  }
  return without_final_backslashes(text.substr(0, size));
}

std::size_t quote_size(std::string_view text) {
  if (text.starts_with('\'') || text.starts_with('"')) {
    return 1;
  }
  return text.starts_with('\xE2') && is_curly_quote(first_code_point(text).value) ? 3 : 0;
}

std::optional<Quoted> scan_quoted(std::string_view text) {
  const char quote = text.front();
  if (quote != '\'' && quote != '"') {
    return scan_curly_quoted(text);
  }
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == quote) {
      return Quoted{text.substr(1, at - 1), at + 1};
    }
  }
  return std::nullopt;
}

bool looks_like_weight(std::string_view text) {
  text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  constexpr std::array<std::string_view, 5> kNotFinite = {"inf", "Inf", "Infinity", "nan", "NaN"};
  if (std::ranges::find(kNotFinite, text) != kNotFinite.end()) {
    return true;
  }
  text.remove_prefix(text.starts_with('.') ? 1 : 0);
  return !text.empty() && is_digit(text.front());
}

bool is_foreign_arrow(std::string_view name) {
  constexpr std::array<std::string_view, 14> kArrows = {"=", ":",  ":=", ":-", "=>", "==>", "-",
                                                        ">", "<-", "–>", "—>", "⟶",  "⇒",   "←"};
  return std::ranges::find(kArrows, name) != kArrows.end();
}

bool fits_on_a_line(std::string_view name) {
  return name.find_first_of(std::string_view("\n\r\0", 3)) == std::string_view::npos;
}

std::string excerpt(std::string_view text) {
  std::size_t size = 0;
  while (size < text.size() && size < kMaxExcerptBytes) {
    size += first_code_point(text.substr(size)).size;
  }
  return '`' + std::string(text.substr(0, size)) + (size < text.size() ? "…`" : "`");
}

}  // namespace intarsia
