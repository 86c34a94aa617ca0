// The characters that one step of a pattern takes. To list those of \w or \p{Greek} takes
// milliseconds, so a class keeps its definition, and is asked about the characters that turn up.
#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "abi/pattern/code_set.h"
#include "proto/base/budget.h"

namespace intarsia::regex {

class UnicodeProperty;

// The characters that are listed, are of one of the categories or have the property; or the others.
struct ClassPart {
  CodeSet listed;
  std::uint32_t categories = 0;  // a bit for each general category
  std::shared_ptr<const UnicodeProperty> property;
  bool negated = false;

  friend auto operator<=>(const ClassPart &, const ClassPart &) = default;
};

// The characters that are in any of the parts; or the others.
struct CharacterClass {
  std::vector<ClassPart> parts;
  bool negated = false;

  [[nodiscard]] bool contains(char32_t value) const;
  [[nodiscard]] CodeSet code_points(Budget &budget) const;

  friend auto operator<=>(const CharacterClass &, const CharacterClass &) = default;
};

// The class that a name such as `alpha` has in `[[:alpha:]]`.
std::optional<ClassPart> posix_class(std::string_view name, bool ignore_case);

// The class that a name such as `Lu` or `Greek` has in `\p{Lu}`.
std::optional<ClassPart> property_class(std::string_view name, bool ignore_case);

// The class that a letter such as `d` or `W` has in `\d`.
std::optional<ClassPart> escape_class(char letter);

ClassPart only_ascii(const ClassPart &part);

}  // namespace intarsia::regex
