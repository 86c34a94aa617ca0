// The evidence for the notations without quotes: textbooks' letters, and bare words.
#pragma once

#include <span>
#include <vector>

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

// Warnings of punctuation that is read as terminals and probably meant otherwise.
std::vector<Diagnostic> doubt_punctuation(Survey lines, bool is_letters);

}  // namespace intarsia
