// Diagnostics on their way out of the library. Control characters and bytes that are not UTF-8 are
// escaped here, so the code that words a message may quote a user's text as it is.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "proto/base/diagnostic.h"

namespace intarsia {

namespace v1 {
class Diagnostic;
}

// As "FILE:LINE:COLUMN: error: message", without the parts of the place that are unknown.
std::string format_diagnostic(const Diagnostic &diagnostic);

void write_diagnostic(const Diagnostic &diagnostic, v1::Diagnostic &message);

// The text, cut after about so many bytes and ended with an ellipsis if it is longer.
std::string shortened(std::string_view text, std::size_t bytes);

// A token as a message quotes it: cut short if it is long, and with all of it visible.
std::string quote_token(std::string_view token);

// A user's text as a message quotes it: in backquotes, and cut if it is long.
std::string excerpt(std::string_view text);

}  // namespace intarsia
