// A chart as a table for a terminal.
#pragma once

#include <string>
#include <vector>

#include "abi/render/typography.h"

namespace intarsia::v1 {
class Result;
}

namespace intarsia::render {

// A gap table is a triangle of cells. Any other chart has a row for each pair of linked vertices.
std::vector<std::string> chart_lines(const v1::Result &result, Ink ink);

}  // namespace intarsia::render
