// Words as a reader sees them, which may have several pieces: `add-on`, `it's`, `21.5`, `-18`,
// `15mg`.
#pragma once

#include <cstddef>
#include <string_view>

namespace intarsia {

// These take valid UTF-8, and an offset between two characters.

// Whether a letter, a digit or `_` comes just before it, with any marks.
bool follows_word_character(std::string_view text, std::size_t at);

// Whether a written word goes on over it.
bool is_inside_written_word(std::string_view text, std::size_t at);

}  // namespace intarsia
