#include "abi/notation/guess/unquoted.h"

#include <algorithm>
#include <string>
#include <unordered_set>

#include "abi/text/unicode.h"

namespace intarsia {
namespace {

using Words = std::unordered_set<std::string_view>;

bool is_small_letter(char byte) { return byte >= 'a' && byte <= 'z'; }

// Calls `visit` for each capital of the text, without its primes.
template <class Visit>
void for_each_capital(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const std::size_t size = first_code_point(text).size;
    const std::size_t ornate = capital_size(text);
    if (ornate > 0) {
      visit(text.substr(0, size));
    }
    text.remove_prefix(std::max(size, ornate));
  }
}

// It is true of `S`, `S'`, `A_1` and `S0`.
bool is_one_capital(std::string_view word) {
  const std::size_t size = capital_size(word);
  return size > 0 && size + digits_size(word.substr(size)) == word.size();
}

// It is true of `Sam` and `Noun`. In `Sab` the letters are terminals, which textbooks take from
// either end of the alphabet.
bool is_capitalized_word(std::string_view word) {
  const std::string_view rest = word.substr(capital_size(word));
  const auto is_small = [](char byte) { return is_small_letter(byte) || (byte & 0x80) != 0; };
  return rest.size() >= 2 && rest.size() < word.size() && std::ranges::all_of(rest, is_small) &&
         rest.find_first_not_of("abcd") != std::string_view::npos &&
         rest.find_first_not_of("wxyz") != std::string_view::npos;
}

bool ends_in_operator(std::string_view word) {
  return word.size() == capital_size(word) + 1 && word.find_first_of("?*+") == word.size() - 1;
}

// The digits that stand somewhere else than after a capital, and so are terminals.
std::string free_digits(Survey lines) {
  std::string digits;
  for_each_word(lines, [&](const SurveyedLine &, std::string_view word, bool) {
    while (!word.empty()) {
      const std::size_t size = capital_size(word);
      if (is_ascii_digit(word.front()) && digits.find(word.front()) == std::string::npos) {
        digits += word.front();
      }
      word.remove_prefix(size > 0 ? size + digits_size(word.substr(size))
                                  : first_code_point(word).size);
    }
  });
  return digits;
}

// A left side of several words holds terminals too, as in `c B -> B c`.
void name_words(Survey lines, Dialect &dialect) {
  for (const SurveyedLine &line : lines) {
    if (std::string_view rest = line.text; take_word(rest) == "%start") {
      dialect.names.insert(to_nfc(take_word(rest)));
    }
    const std::string_view left = line.is_rule() ? line.left : "";
    if (!left.empty() && angle_name_size(left) == left.size()) {
      dialect.angle_names = true;
      continue;
    }
    for (std::string_view rest = left; !rest.empty();) {
      const std::string_view word = take_word(rest);
      if (word == left || capital_size(word) > 0) {
        dialect.names.insert(to_nfc(word));
      }
    }
  }
}

}  // namespace

bool has_quotes(Survey lines) {
  const auto has_quoted_symbol = [](std::string_view side) {
    for (bool opens = true; !side.empty(); side.remove_prefix(first_code_point(side).size)) {
      if (side.front() == '"' || (opens && quote_size(side) > 0)) {
        return true;
      }
      opens = space_size(side) > 0 || side.substr(0, 1).find_first_of("|[(") == 0;
    }
    return false;
  };
  return std::ranges::any_of(lines, [&](const SurveyedLine &line) {
    return !line.is_comment() &&
           (has_quoted_symbol(line.left) || has_quoted_symbol(symbols_of(line)));
  });
}

bool symbols_run_together(Survey lines) {
  Words left_sides;
  Words capitals;  // on the left
  for (const SurveyedLine &line : lines) {
    if (line.is_rule()) {
      left_sides.insert(line.left);
      for_each_capital(line.left, [&](std::string_view capital) { capitals.insert(capital); });
    }
  }
  bool has_long_name = std::ranges::any_of(left_sides, is_capitalized_word);
  bool has_spaces = false;
  bool has_stray_capital = false;
  bool runs_together = false;
  for_each_word(lines, [&](const SurveyedLine &, std::string_view word, bool has_company) {
    has_spaces |= has_company;
    if (left_sides.contains(word)) {
      has_long_name |= has_company && !is_one_capital(word) && angle_name_size(word) == 0;
    } else if (!is_capitalized_word(word) && !ends_in_operator(word)) {
      const bool is_alone = word.size() == capital_size(word);
      for_each_capital(word, [&](std::string_view capital) {
        has_stray_capital |= !capitals.contains(capital);
        runs_together |= capitals.contains(capital) && !is_alone;
      });
    }
  });
  for (const std::string_view left : left_sides) {  // as `AB` beside rules for A
    if (!has_spaces && !is_one_capital(left)) {
      for_each_capital(
          left, [&](std::string_view capital) { runs_together |= left_sides.contains(capital); });
    }
  }
  return runs_together && std::ranges::any_of(left_sides, is_one_capital) && !has_long_name &&
         !(has_spaces && has_stray_capital);
}

void name_nonterminals(Survey lines, Dialect &dialect) {
  if (dialect.notation == Notation::kWords) {
    name_words(lines, dialect);
    return;
  }
  const std::string terminals = free_digits(lines);
  for (const SurveyedLine &line : lines) {
    const bool is_numbered =
        is_one_capital(line.left) &&
        line.left.find_first_of(terminals, capital_size(line.left)) == std::string_view::npos;
    if (line.is_rule() && (is_numbered || angle_name_size(line.left) == line.left.size())) {
      dialect.names.insert(to_nfc(line.left));
    }
  }
}

}  // namespace intarsia
