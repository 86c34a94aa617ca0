// Reads the files that a grammar includes, each once and by itself, and has them linked.
//
// A Grammar message has places in one file only. So while the whole is reviewed, the lines of each
// included file are numbered on from those before it, which lets a message find its way back to the
// file at fault. In the result, an included rule stands at the `%include` that brought it in.
#pragma once

#include <functional>
#include <string_view>

#include "abi/notation/grammar_text.h"
#include "abi/notation/link/grammar_origin.h"

namespace intarsia {

// `main` was read from `contents`. `review` may change the whole, add warnings, or throw a Failure.
TextGrammar with_includes(TextGrammar main, std::string_view contents, const GrammarOrigin &origin,
                          const ReadOptions &options,
                          const std::function<void(TextGrammar &)> &review, Budget &budget);

}  // namespace intarsia
