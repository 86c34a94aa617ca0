// A glance at grammar text whose notation is not yet known: its lines, and the rules' two sides.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "abi/notation/text/syntax.h"
#include "proto/base/budget.h"

namespace intarsia {

// All text is valid UTF-8, and each line of a whole text ends in LF.

struct SurveyedLine {
  std::uint64_t number = 0;
  std::string_view whole;
  std::string_view text;   // without the white space at its ends
  std::string_view left;   // likewise; empty without an arrow
  std::string_view arrow;  // `-->` counts as one
  std::string_view right;  // all of a line that goes on with a rule

  [[nodiscard]] bool is_comment() const { return text.starts_with('#'); }
  [[nodiscard]] bool is_directive() const { return text.starts_with('%') && arrow.empty(); }
  [[nodiscard]] bool is_rule() const { return !arrow.empty() && !is_comment(); }
  [[nodiscard]] Place place_of(std::string_view part) const;
};

// The lines that are not blank.
Vec<SurveyedLine> survey(std::string_view text, Budget &budget);

// What follows the first directive of that name, such as "split", on its line.
std::optional<std::string_view> find_directive(std::string_view text, std::string_view name);

// Puts a space in place of each mark of writing direction outside quotes and comments.
// Gives the place of the first.
std::optional<Place> blank_direction_marks(std::pmr::string &text, Budget &budget);

std::string without_direction_marks(std::string_view name);

// What follows the name with which a rule of another notation begins. It is empty if the line has
// no such name, or if one of our arrows comes next.
std::string_view after_defined_name(std::string_view line);

}  // namespace intarsia
