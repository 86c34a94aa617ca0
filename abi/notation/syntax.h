// How symbols are spelled in grammar text. The reader and the writer both ask here, so that what
// one writes the other reads. All text is valid UTF-8. A function that gives a size measures
// the start of its text, and never looks past the end of the line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace intarsia {

inline constexpr std::string_view kEpsilon = "ε";
inline constexpr std::string_view kArrow = "->";

// The size of a white space character that is no line end, or 0.
std::size_t space_size(std::string_view text);

// The size of `->`, `→` or `::=`, or 0.
std::size_t arrow_size(std::string_view text);

// The size of a nonterminal's name without its primes, or 0. As in NLTK it may hold `->`.
std::size_t name_size(std::string_view text);

// The size of a terminal without quotes, as insertion systems allow, or 0.
std::size_t word_size(std::string_view text);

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

// Whether a name is what another notation has for an arrow, or what a word processor makes of ours.
bool is_foreign_arrow(std::string_view name);

// Whether a name has no line end and no NUL, which no quotes can hold.
bool fits_on_a_line(std::string_view name);

// A user's text as a message quotes it: in backquotes, and cut if it is long.
std::string excerpt(std::string_view text);

}  // namespace intarsia
