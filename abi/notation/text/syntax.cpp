#include "abi/notation/text/syntax.h"

#include <algorithm>
#include <array>

#include "abi/text/line_reader.h"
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
constexpr AsciiSet kNameBytesBesideOperators = printable_except("'\"|[](){}#?*+");
constexpr AsciiSet kWordBytes = printable_except(",|[]()");
constexpr AsciiSet kWordBytesBesideOperators = printable_except(",|[]()?*+{}");
constexpr char32_t kZeroWidthSpace = 0x200B;

bool is_curly_quote(char32_t value) {
  return std::u32string_view(U"‘’‚“”„").find(value) != std::u32string_view::npos;
}

// It is false for all of ASCII, which the callers test by themselves.
bool is_visible(char32_t value) {
  return value >= 0xA0 && value != kZeroWidthSpace && !is_white_space(value);
}

bool begins_with_letter(std::string_view text) {
  const char32_t value = first_code_point(text).value;
  if (value >= 0x80) {
    return is_visible(value) && !is_curly_quote(value) && value != U'→';
  }
  return is_ascii_alphanumeric(static_cast<char>(value));
}

// A backslash at the end belongs to the line, which it continues.
std::size_t without_final_backslashes(std::string_view run) {
  return run.find_last_not_of('\\') + 1;
}

// Curly quotes pair up as they do in English, Swedish or German.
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

std::size_t digits_size(std::string_view text) {
  return std::ranges::find_if_not(text, is_ascii_digit) - text.begin();
}

std::size_t visible_size(std::string_view text) {
  const auto [value, size] = first_code_point(text);
  return (value > ' ' && value <= '~') || is_visible(value) ? size : 0;
}

std::size_t space_size(std::string_view text) {
  if (text.empty() || text.front() == '\n' || (text.front() > ' ' && text.front() <= '~')) {
    return 0;
  }
  const CodePoint next = first_code_point(text);
  const bool is_separator = next.value >= 0x1C && next.value <= ' ';  // white space to NLTK
  return is_separator || is_white_space(next.value) ? next.size : 0;
}

std::string_view skip_spaces(std::string_view text) {
  for (std::size_t size = 0; (size = space_size(text)) > 0;) {
    text.remove_prefix(size);
  }
  return text;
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

std::string_view take_word(std::string_view &text) {
  text = skip_spaces(text);
  std::size_t size = 0;
  while (size < text.size() &&
         (!begins_character(text[size]) || space_size(text.substr(size)) == 0)) {
    ++size;
  }
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

std::size_t arrow_size(std::string_view text) {
  const auto size_if = [&](std::string_view arrow) {
    return text.starts_with(arrow) ? arrow.size() : 0;
  };
  switch (text.empty() ? '\0' : text.front()) {
    case '-':
      return size_if(kArrowSign);
    case ':':
      return size_if("::=");
    case '\xE2':
      return size_if("→");
    default:
      return 0;
  }
}

std::size_t name_size(std::string_view text, bool operators) {
  const AsciiSet &bytes_of_names = operators ? kNameBytesBesideOperators : kNameBytes;
  if (text.starts_with('%') || text.starts_with("-->") || arrow_size(text) + quote_size(text) > 0) {
    return 0;
  }
  std::size_t size = 0;
  while (size < text.size()) {
    if (const auto byte = static_cast<unsigned char>(text[size]); byte < 0x80) {
      if (!bytes_of_names[byte] || (byte == ':' && text.substr(size).starts_with("::="))) {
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

std::size_t word_size(std::string_view text, bool operators) {
  const AsciiSet &bytes_of_words = operators ? kWordBytesBesideOperators : kWordBytes;
  if (text.starts_with('#') || quote_size(text) > 0) {
    return 0;
  }
  std::size_t size = 0;
  while (size < text.size()) {
    const CodePoint next = first_code_point(text.substr(size));
    if (!(next.value < 0x80 ? bytes_of_words[next.value] : is_visible(next.value))) {
      break;
    }
    size += next.size;
  }
  return without_final_backslashes(text.substr(0, size));
}

// A class that is never closed is left for the pattern's compiler to name.
std::size_t pattern_size(std::string_view text) {
  std::size_t first_slash = 0;
  std::size_t members = 0;  // where those of the open class begin
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.front() == '\\') {
      at += rest.starts_with("\\\n") ? 0 : 1;
    } else if (rest.front() == '/') {
      if (members == 0) {
        return at + 1;
      }
      first_slash = first_slash == 0 ? at + 1 : first_slash;
    } else if (members == 0) {
      members = rest.front() != '[' ? 0 : at + (rest.starts_with("[^") ? 2 : 1);
    } else if (rest.starts_with("[:")) {
      constexpr std::size_t kMaxPosixClassBytes = 12;
      const std::size_t end = rest.substr(0, kMaxPosixClassBytes).find_first_of("]\n");
      at += end != std::string_view::npos && rest.substr(end - 1, 2) == ":]" ? end : 0;
    } else if (rest.front() == ']' && at > members) {
      members = 0;
    }
  }
  return first_slash;
}

std::size_t count_size(std::string_view text) {
  const std::size_t end = text.starts_with('{') ? text.find_first_not_of("0123456789, ", 1) : 0;
  if (end == std::string_view::npos || end == 0 || text[end] != '}') {
    return 0;
  }
  const std::string_view inside = text.substr(1, end - 1);
  std::string_view rest = skip_spaces(inside);
  rest = skip_spaces(rest.substr(digits_size(rest)));
  if (rest.starts_with(',')) {
    rest = skip_spaces(rest.substr(1));
    rest = skip_spaces(rest.substr(digits_size(rest)));
  }
  return rest.empty() && std::ranges::any_of(inside, is_ascii_digit) ? end + 1 : 0;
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
  return !text.empty() && is_ascii_digit(text.front());
}

bool fits_on_a_line(std::string_view name) {
  return name.find_first_of(std::string_view("\n\r\0", 3)) == std::string_view::npos;
}

std::string escape_in_pattern(char32_t value) {
  std::string digits;
  do {
    digits.insert(digits.begin(), "0123456789ABCDEF"[value % 16]);
    value /= 16;
  } while (value > 0);
  return "\\x{" + digits + '}';
}

}  // namespace intarsia
