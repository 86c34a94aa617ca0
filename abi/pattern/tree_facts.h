// What a pattern's syntax tree shows of all its matches. Lookarounds and anchors are taken to hold.
#pragma once

#include <cstdint>
#include <optional>

#include "abi/pattern/syntax_tree.h"
#include "proto/base/budget.h"

namespace intarsia::regex {

// The numbers of the classes whose characters a match can hold, each once.
Vec<std::uint32_t> classes_taken(const SyntaxTree &tree, Budget &budget);

// Whether every match holds that character, because it must pass a class that has no other.
bool needs_character(const SyntaxTree &tree, char32_t value, Budget &budget);

// The class that the pattern ends by repeating for as long as it can, as /#.*/ does.
std::optional<std::uint32_t> open_end(const SyntaxTree &tree);

}  // namespace intarsia::regex
