// A file holds one SVG document, so the pictures of several sentences go on one sheet.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace intarsia::cli {

inline constexpr std::size_t kMaxSheetPictures = 100;

// Takes the library's SVG documents, end to end, and gives one with each below the last.
std::string svg_sheet(std::string_view documents);

}  // namespace intarsia::cli
