#include "abi/notation/abnf/abnf_terminals.h"

#include <algorithm>
#include <charconv>

#include "abi/notation/text/syntax.h"
#include "abi/pattern/code_set.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr char32_t kFirstSurrogate = 0xD800;
constexpr char32_t kLastSurrogate = 0xDFFF;

bool is_surrogate(char32_t value) { return value >= kFirstSurrogate && value <= kLastSurrogate; }

int base_of(char letter) {
  switch (letter | 0x20) {
    case 'b':
      return 2;
    case 'd':
      return 10;
    case 'x':
      return 16;
    default:
      return 0;
  }
}

// Takes a number off the text. One that is no code point gives one past the last.
std::optional<char32_t> take_number(std::string_view &text, int base) {
  std::uint32_t value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (stop == text.data()) {
    return std::nullopt;
  }
  text.remove_prefix(stop - text.data());
  return error == std::errc() ? std::min<char32_t>(value, kLastCodePoint + 1) : kLastCodePoint + 1;
}

}  // namespace

Term AbnfTerminals::term_for(const AbnfToken &token) {
  return token.kind == AbnfToken::Kind::kString ? string(token) : number(token);
}

// Only ASCII letters have two cases here.
Term AbnfTerminals::string(const AbnfToken &token) {
  const bool is_exact = token.text.starts_with("%s") || token.text.starts_with("%S");
  std::string_view text = token.text.substr(token.text.find('"') + 1);
  text.remove_suffix(1);
  if (text.empty()) {
    return Expressions::kEmpty;
  }
  if (is_exact || std::ranges::none_of(text, is_ascii_letter)) {
    return builder_.literal(text, token.place);
  }
  std::string source;
  for (CodePoint next; (next = first_code_point(text)).size > 0; text.remove_prefix(next.size)) {
    const auto small = static_cast<char>(text.front() | 0x20);
    source += '[' +
              (is_ascii_letter(text.front()) ? std::string{small, static_cast<char>(small - 0x20)}
                                             : escape_in_pattern(next.value)) +
              ']';
  }
  return pattern(token, source);
}

Term AbnfTerminals::number(const AbnfToken &token) {
  const int base = token.text.size() > 1 ? base_of(token.text[1]) : 0;
  std::string_view rest = token.text.substr(base == 0 ? 0 : 2);
  std::u32string values;
  const auto take_after = [&](std::string_view mark) {
    std::string_view digits = rest.substr(std::min(mark.size(), rest.size()));
    const auto value =
        base != 0 && rest.starts_with(mark) ? take_number(digits, base) : std::nullopt;
    if (value) {
      values += *value;
      rest = digits;
    }
    return value.has_value();
  };
  const bool is_range = take_after("") && take_after("-");
  while (!is_range && !values.empty() && take_after(".")) {
  }
  if (values.empty() || !rest.empty()) {
    builder_.fail(token.place,
                  excerpt(token.text) +
                      " is no character; write one as %x41, %d65 or %b1000001, a range "
                      "as %x41-5A, and a row as %x0D.0A");
  }
  if (is_range && values[0] > values[1]) {
    builder_.fail(token.place,
                  "the range " + excerpt(token.text) + " is empty; put its lower end first");
  }
  if (is_range && (values == U"\xC2\xDF" || values == U"\xC0\xDF")) {
    builder_.warn(token.place, v1::CODE_FOREIGN_SYNTAX,
                  excerpt(token.text) +
                      " looks like the first byte of UTF-8, but numbers are Unicode "
                      "characters, not bytes; write %x80-7FF for a character of two "
                      "bytes, %x800-FFFF for three, and %x10000-10FFFF for four");
  }
  if (is_range && values[0] < values[1]) {
    return range(token, values[0], values[1]);
  }
  std::string text;
  for (const char32_t value : values.substr(is_range ? 1 : 0)) {
    if (is_surrogate(value) || value > kLastCodePoint) {
      return range(token, value, value);
    }
    append_code_point(value, text);
  }
  return builder_.literal(text, token.place);
}

// No text holds a surrogate, and a pattern may not name one.
Term AbnfTerminals::range(const AbnfToken &token, char32_t first, char32_t last) {
  first = is_surrogate(first) ? kLastSurrogate + 1 : first;
  last = is_surrogate(last) ? kFirstSurrogate - 1 : std::min(last, kLastCodePoint);
  if (first <= last) {
    return pattern(token, '[' + escape_in_pattern(first) + '-' + escape_in_pattern(last) + ']');
  }
  builder_.warn(token.place, v1::CODE_NO_SUCH_CHARACTER,
                excerpt(token.text) +
                    " matches nothing, since numbers are Unicode characters, and "
                    "neither a surrogate nor one above %x10FFFF is any");
  return pattern(token, "[^\\x{0}-\\x{10FFFF}]");
}

SymbolId AbnfTerminals::pattern(const AbnfToken &token, const std::string &source) {
  if (const auto known = patterns_.find(source); known != patterns_.end()) {
    return known->second;
  }
  return patterns_[source] = builder_.pattern(token.text, source, token.place, token.place);
}

}  // namespace intarsia
