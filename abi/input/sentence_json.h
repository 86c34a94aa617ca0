// A v1.Sentence from protobuf JSON.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

struct JsonSentence {
  std::pmr::string bytes;  // a v1.Sentence
  std::vector<Diagnostic> warnings;
};

// Throws a Failure. Only the caller knows the file and the line, so nothing has a place.
JsonSentence sentence_from_json(std::string_view text, Budget &budget);

}  // namespace intarsia
