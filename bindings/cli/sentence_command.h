// The steps that `parse` and `find` take before they read a sentence.
#pragma once

#include <string_view>

#include "bindings/cli/commands.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Throws a Complaint if the options disagree on what to read. `verb` is what the command does.
void check_input_is_clear(const SentenceCommand &command, std::string_view verb);

// With the command's plugins and lists.
Parser load_parser(const SentenceCommand &command);

}  // namespace intarsia::cli
