// How symbols are spelled in grammar text. The reader and the writer both ask here, so that what
// one writes the other reads. All text is valid UTF-8. A function that gives a size measures
// the start of its text, and never looks past the end of the line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace intarsia {

inline constexpr std::string_view kEpsilonSign = "ε";
inline constexpr std::string_view kArrowSign = "->";
inline constexpr std::string_view kValueSign = "=>";
inline constexpr std::string_view kNegationSign = "!";

constexpr bool is_ascii_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr bool is_ascii_alphanumeric(char byte) {
  return is_ascii_digit(byte) || is_ascii_letter(byte);
}

// The number of ASCII digits.
std::size_t digits_size(std::string_view text);

// The size of a character that is neither white space nor a control character, or 0.
std::size_t visible_size(std::string_view text);

// The size of a white space character that is no line end, or 0.
std::size_t space_size(std::string_view text);

// These give the text without such white space at its start, at its end, or at both.
std::string_view skip_spaces(std::string_view text);
std::string_view trim_end(std::string_view text);
inline std::string_view trim(std::string_view text) { return trim_end(skip_spaces(text)); }

// Takes the first run without white space off the text. Empty at the end.
std::string_view take_word(std::string_view &text);

// The size of `->`, `→` or `::=`, or 0.
std::size_t arrow_size(std::string_view text);

// The size of a nonterminal's name without its primes, or 0. As in NLTK it may hold `->`. Where
// there are operators, one ends it.
std::size_t name_size(std::string_view text, bool operators);

// The size of a terminal without quotes, as insertion systems allow, or 0.
std::size_t word_size(std::string_view text, bool operators);

// The size of a pattern with its slashes, or 0 if its line does not close it. The text must begin
// with a slash. One that is escaped or in a class does not close it.
std::size_t pattern_size(std::string_view text);

// The size of a count such as `{2}` or `{1,3}`, or 0.
std::size_t count_size(std::string_view text);

// The size of a straight or curly quote, or 0.
std::size_t quote_size(std::string_view text);

struct Quoted {
  std::string_view contents;
  std::size_t size = 0;  // with the quotes
};

// The text must begin with a quote. Gives nothing if its line does not close it.
std::optional<Quoted> scan_quoted(std::string_view text);

// Whether this, alone in brackets, is meant as a weight unless a nonterminal of that name has a
// rule. It need not be a valid weight.
bool looks_like_weight(std::string_view text);

// Whether a name has no line end and no NUL, which no quotes can hold.
bool fits_on_a_line(std::string_view name);

// A character as a pattern may hold it anywhere: `\x{2F}`.
std::string escape_in_pattern(char32_t value);

}  // namespace intarsia
