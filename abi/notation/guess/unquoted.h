// The evidence for the notations without quotes: textbooks' letters, and bare words.
#pragma once

#include <algorithm>
#include <ranges>
#include <span>
#include <string_view>
#include <vector>

#include "abi/notation/guess/survey.h"
#include "abi/notation/text/dialect.h"

namespace intarsia {

// Spends the work of reading each line that is looked at.
struct LineMeter {
  const SurveyedLine &operator()(const SurveyedLine &line) const {
    budget->spend(4 * line.text.size());
    return line;  // NOLINT(bugprone-return-const-ref-from-parameter): it is a span's element
  }

  Budget *budget;
};

using Survey = std::ranges::transform_view<std::span<const SurveyedLine>, LineMeter>;

// The right side without a comment, as far as a glance can tell.
inline std::string_view symbols_of(const SurveyedLine &line) {
  return line.is_comment() ? "" : line.right.substr(0, line.right.find(" #"));
}

// Calls `visit(line, word, has_company)` for each word of each alternative, weights aside. A word
// has company if its alternative holds another.
template <class Visit>
void for_each_word(Survey lines, Visit visit) {
  for (const SurveyedLine &line : lines) {
    for (std::string_view rest = symbols_of(line); !rest.empty();) {
      const std::size_t bar = std::min(rest.find('|'), rest.size());
      std::string_view alternative =
          trim(rest.substr(0, std::min(bar, rest.substr(0, bar).find(" ["))));
      rest.remove_prefix(std::min(bar + 1, rest.size()));
      for (bool is_first = true; !alternative.empty(); is_first = false) {
        const std::string_view word = take_word(alternative);
        visit(line, word, !is_first || !alternative.empty());
      }
    }
  }
}

// Whether a symbol of some rule begins with a quote.
bool has_quotes(Survey lines);

// Whether the nonterminals are single capitals, and one is written next to another symbol.
bool symbols_run_together(Survey lines);

// Finds the names that the dialect, of letters or of words, cannot tell by their spelling.
void name_nonterminals(Survey lines, Dialect &dialect);

// Without quotes any punctuation is a terminal, also that which was meant as notation. This warns
// of the first of each kind.
std::vector<Diagnostic> doubt_punctuation(Survey lines, bool is_letters);

}  // namespace intarsia
