// A tree in box-drawing characters.
#pragma once

#include <string>
#include <vector>

#include "abi/render/sketch.h"
#include "abi/render/typography.h"

namespace intarsia::render {

// The root is on top; or, if that would be too wide for a terminal, the tree is an outline.
std::vector<std::string> draw_lines(const Sketch &sketch, Ink ink);

}  // namespace intarsia::render
