// Finds the punctuation in a text without quotes that was probably not meant as terminals.
#include <algorithm>
#include <optional>

#include "abi/notation/guess/unquoted.h"
#include "abi/notation/text/foreign_signs.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia {
namespace {

// The place of the first word for which `is_stray(word, has_company)`.
template <class Test>
std::optional<Place> find_word(Survey lines, Test is_stray) {
  std::optional<Place> first;
  for_each_word(lines, [&](const SurveyedLine &line, std::string_view word, bool has_company) {
    if (!first && is_stray(word, has_company)) {
      first = line.place_of(word);
    }
  });
  return first;
}

std::size_t count_rules_with(Survey lines, std::string_view signs) {
  return std::ranges::count_if(lines, [&](const SurveyedLine &line) {
    return symbols_of(line).find_first_of(signs) != std::string_view::npos;
  });
}

// Linguists write an option as `(Det)` among other words, and BNF a repetition as `{<digit>}`.
bool is_bracketed_name(std::string_view word, bool has_company) {
  const bool is_bracketed = word.size() > 3 && ((word.front() == '(' && word.back() == ')') ||
                                                (word.front() == '{' && word.back() == '}'));
  return has_company && is_bracketed &&
         capital_size(word.substr(1)) + angle_name_size(word.substr(1)) > 0;
}

// A comma, semicolon or full stop at the end of each rule, but perhaps of the last.
std::optional<Place> find_separator_of_rules(Survey lines) {
  std::optional<Place> first;
  std::size_t rules = 0;
  std::size_t marked = 0;
  for (const SurveyedLine &line : lines) {
    const std::string_view right = trim_end(symbols_of(line));
    if (line.is_rule() && rules++ == marked && !right.empty() &&
        right.find_last_of(",;.") == right.size() - 1) {
      first = first.value_or(line.place_of(right.substr(right.size() - 1)));
      ++marked;
    }
  }
  const bool ends_each = marked == rules || (marked + 1 == rules && marked > 1);
  return ends_each && rules > 1 ? first : std::nullopt;
}

// The only full stop, where it ends the sentence of a book in which the rules stood.
std::optional<Place> find_final_stop(Survey lines) {
  const std::string_view right = lines.empty() ? "" : trim_end(symbols_of(lines.back()));
  const bool is_final = right.size() > 2 && right.find('.') == right.size() - 1 &&
                        right[right.size() - 2] != ' ' && count_rules_with(lines, ".") == 1;
  return is_final ? std::optional(lines.back().place_of(right.substr(right.size() - 1)))
                  : std::nullopt;
}

// A book numbers its rules with `(1)` and `(2)` at their ends. The first two rules must both show
// it.
std::optional<Place> find_numbers_after_rules(Survey lines) {
  std::optional<Place> first;
  for (const SurveyedLine &line : lines) {
    if (!line.is_rule()) {
      continue;
    }
    const std::string_view right = trim(symbols_of(line));
    const std::string_view last = right.substr(right.find_last_of(" \t") + 1);
    if (last == right || !last.starts_with('(') || !is_rule_label(last) ||
        !is_ascii_digit(last[1])) {
      break;
    }
    if (first) {
      return first;
    }
    first = line.place_of(last);
  }
  return std::nullopt;
}

// In a text without bars, a slash is taken for one if it stands apart or there is no arithmetic.
std::optional<Place> find_slash_for_bar(Survey lines) {
  const bool has_arithmetic = count_rules_with(lines, "+*-") > 0;
  return count_rules_with(lines, "|") > 0
             ? std::nullopt
             : find_word(lines, [&](std::string_view word, bool) {
                 return word == "/" || (!has_arithmetic && !word.starts_with('/') &&
                                        word.find('/') != std::string_view::npos);
               });
}

}  // namespace

std::vector<Diagnostic> doubt_punctuation(Survey lines, bool is_letters) {
  std::vector<Diagnostic> warnings;
  const auto warn = [&](std::optional<Place> place, const char *message) {
    if (place) {
      warnings.push_back(warning_at(*place, v1::CODE_FOREIGN_SYNTAX, message));
    }
  };
  warn(find_separator_of_rules(lines),
       "the mark that ends each rule is read as a terminal; a rule ends with its line, so remove "
       "it");
  warn(find_numbers_after_rules(lines),
       "the number after each rule is read as terminals; rules need no numbers, and a weight goes "
       "in square brackets, as in [0.5]");
  warn(find_word(lines,
                 [](std::string_view word, bool has_company) {
                   return !has_company && (word == "..." || word == "…");
                 }),
       "these dots are read as they stand, not as a range; write out every alternative");
  warn(find_word(lines, [](std::string_view word, bool) { return holds_w3c_character(word); }),
       kAdviceOnW3cCharacter);
  if (!is_letters) {  // Each word is a symbol, and gets advice of its own.
    warn(find_word(lines, is_bracketed_name),
         "these brackets are terminals; for an optional part or a repetition, add the line "
         "`%ebnf`, write `X?` or `X*`, and put the terminals in quotes");
    return warnings;
  }
  warn(find_final_stop(lines),
       "this full stop is read as a terminal; a rule ends with its line, so remove it");
  warn(find_slash_for_bar(lines), "this slash is a terminal; alternatives are divided by `|`");
  warn(find_word(lines, [](std::string_view word,
                           bool has_company) { return has_company && is_stray_weight(word); }),
       "this number is read as terminals; a weight goes in square brackets, as in [0.5]");
  warn(find_word(lines,
                 [](std::string_view word, bool has_company) {
                   return has_company && (word.starts_with("//") || word.starts_with("/*"));
                 }),
       "this is read as terminals; a comment begins with #");
  return warnings;
}

}  // namespace intarsia
