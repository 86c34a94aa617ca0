// From a grammar in any of the notations of docs/notations.md to a Grammar message.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "abi/notation/read_options.h"
#include "proto/base/budget.h"

namespace intarsia {

struct TextGrammar {
  std::string bytes;                 // a valid v1.Grammar
  std::vector<Diagnostic> warnings;  // about spelling, and a note on each guess
  bool is_suspect = false;           // if not, `likely_mistakes` would find nothing
  bool is_unquoted = false;          // whether it is in letters or in bare words
};

// The contents may be in any supported encoding. Throws a Failure with a cause for each faulty
// statement. A diagnostic may lack the file's name.
TextGrammar read_text(std::string_view contents, const std::string &file,
                      const ReadOptions &options, Budget &budget);

}  // namespace intarsia
