// Grammars, lists and plugins, from and to the files that a command line names.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "bindings/cli/commands.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Reads text, binary protobuf or protobuf JSON, whatever the file's name. The library opens a path
// itself, since includes and built-in names depend on it.
Grammar load_grammar(const GrammarSource &source);

void save_grammar(const Grammar &grammar, const Destination &destination,
                  const GrammarLimits &limits);

// Prints the first few on standard error. `rest` says how to see the others.
void tell_some(const std::vector<Cause> &warnings, std::string_view rest);

// As load_grammar, and prints the first few warnings.
// A sentence that comes as tokens can match a terminal with white space, so that gets no warning.
Grammar load_grammar_and_warn(const GrammarSource &source, bool for_tokens = false);

// Prints the first few warnings of each.
Lists load_lists(const std::vector<ListSource> &sources, const GrammarLimits &limits);

// Warns of the plugins that were found and did not load. One that was named must load.
Host load_host(const std::vector<std::string> &plugins);

}  // namespace intarsia::cli
