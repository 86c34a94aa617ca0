// The one place where the notation of grammar text is guessed. docs/notations.md has the rules in a
// table. A guess is made only where the text, read as it stands, cannot be what its writer meant,
// and each leaves a note.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/notation/builder/builder.h"
#include "abi/notation/text/dialect.h"

namespace intarsia {

// A way to read a text. Its lines keep their numbers.
struct Guess {
  std::pmr::string text;
  Dialect dialect;
  std::vector<Diagnostic> notes;  // without the file's name
};

// Whether the file is called ABNF, and is not grammar text under that name.
bool is_abnf_file(std::string_view name, std::string_view text, Budget &budget);

// `as_it_stands` is the text read in the dialect `declared`, or null if that failed. Gives nothing
// if there is no better way.
std::optional<Guess> guess_notation(std::string_view text, const Dialect &declared,
                                    const GrammarBuilder *as_it_stands, Budget &budget);

// The way to read a text that is declared to be in letters or in words.
Guess unquoted_notation(std::string_view text, Notation notation, Budget &budget);

}  // namespace intarsia
