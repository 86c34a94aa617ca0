// A v1.Grammar as protobuf JSON, in and out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"
#include "proto/grammar/rule_set.h"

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

// With the fields' own names, a value a line, and without the fields that are zero.
std::pmr::string write_json(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
