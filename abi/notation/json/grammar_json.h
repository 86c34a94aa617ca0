// A v1.Grammar as protobuf JSON, in and out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "abi/notation/builder/grammar_message.h"
#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

// Whether a file's contents, in UTF-8 or UTF-16, begin as a JSON object does. Neither grammar text
// nor a binary message does.
bool is_json_object(std::string_view contents);

struct JsonGrammar {
  std::pmr::string bytes;  // a v1.Grammar, still to be validated
  std::optional<Diagnostic> warning;
};

// Throws a Failure with its place.
JsonGrammar read_json(std::string_view text, Budget &budget);

// Writes a value a line, under the fields' own names, and leaves out the fields that are zero.
std::pmr::string write_json(GrammarMessage &grammar, Budget &budget);

}  // namespace intarsia
