// The contents of a grammar file, be they text, a serialized message or its JSON form.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "abi/notation/builder/read_options.h"
#include "abi/notation/link/grammar_origin.h"
#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

struct GrammarFile {
  std::string bytes;                 // a valid v1.Grammar
  std::vector<Diagnostic> warnings;  // in order of place
};

// Throws a Failure that names the file.
GrammarFile read_grammar_file(const GrammarOrigin &origin, std::string_view contents,
                              const ReadOptions &options, Budget &budget);

}  // namespace intarsia
