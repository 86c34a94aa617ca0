// Between a Grammar message and text. It reads any notation of docs/notations.md, and writes ours.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "abi/notation/builder/read_options.h"
#include "abi/notation/text/linkage.h"
#include "proto/base/budget.h"

namespace intarsia {

struct TextGrammar {
  std::string bytes;                 // a valid v1.Grammar
  std::vector<Diagnostic> warnings;  // about spelling, and a note on each guess
  Split split = Split::kWords;
  bool is_suspect = false;   // if not, `likely_mistakes` would find nothing
  bool has_actions = false;  // if so, its twins are yet to be separated
  bool is_unquoted = false;  // whether it is in letters or in bare words

  // Unless this is empty, `with_includes` has yet to make the grammar whole, and choose its start.
  Linkage linkage;
};

// The contents may be in any supported encoding. Throws a Failure with a cause for each faulty
// statement. A diagnostic may lack the file's name.
TextGrammar read_text(std::string_view contents, const std::string &file,
                      const ReadOptions &options, Budget &budget);

// Gives text that reads back as the same grammar. Throws a Failure for a name that text cannot
// hold.
std::pmr::string write_text(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
