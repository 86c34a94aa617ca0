// The evidence for the notations without quotes: textbooks' letters, and bare words.
#pragma once

#include <optional>
#include <span>

#include "abi/notation/dialect.h"
#include "abi/notation/survey.h"

namespace intarsia {

using Survey = std::span<const SurveyedLine>;

// Whether a symbol of some rule begins with a quote.
bool has_quotes(Survey lines);

// Whether the nonterminals are single capitals, and one is written next to another symbol.
bool symbols_run_together(Survey lines, Budget &budget);

// Finds the names that the dialect, of letters or of words, cannot tell by their spelling.
void name_nonterminals(Survey lines, Dialect &dialect);

// The first such as `(Det)` among other words, which is how linguists write an option.
std::optional<Place> find_option_in_parentheses(Survey lines);

}  // namespace intarsia
