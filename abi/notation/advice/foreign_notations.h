// Files in the notations of other tools. They are not read, but named, with the way to mend them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

// Gives one error, without the file's name, that says more than all those of the reader, the first
// of which is on `faulty_line`.
std::optional<Diagnostic> name_foreign_notation(std::string_view text, std::uint64_t faulty_line,
                                                Budget &budget);

}  // namespace intarsia
