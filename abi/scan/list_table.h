// A list as rows of cells, typed by hand or saved by a spreadsheet: a text, and perhaps its value.
//
// What a spreadsheet adds is undone where that is certain, and otherwise gets a warning.
#pragma once

#include <cstdint>
#include <string_view>

#include "abi/scan/list_builder.h"

namespace intarsia {

enum class TableFormat : std::uint8_t { kLines, kCsv };

// `text` is valid UTF-8, with an LF after every line.
void read_table(std::string_view text, TableFormat format, ListBuilder &builder, Budget &budget);

}  // namespace intarsia
