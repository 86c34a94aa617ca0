// Diagnostics on their way out of the library. Control characters and bytes that are not UTF-8 are
// escaped here, so the code that words a message may quote a user's text as it is.
#pragma once

#include <string>

#include "proto/base/diagnostic.h"

namespace intarsia {

namespace v1 {
class Diagnostic;
}

// As "FILE:LINE:COLUMN: error: message", without the parts of the place that are unknown.
std::string format_diagnostic(const Diagnostic &diagnostic);

void write_diagnostic(const Diagnostic &diagnostic, v1::Diagnostic &message);

}  // namespace intarsia
