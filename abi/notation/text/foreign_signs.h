// How textbooks and other tools spell what grammar text spells otherwise. The reader and the advice
// both ask here, so as to say what was probably meant.
#pragma once

#include <string_view>

namespace intarsia {

inline constexpr const char *kAdviceOnValueSign = "for a value after `=>`, add the line `%ebnf`";

// Whether textbooks write this character for the empty string.
bool is_sign_of_empty(std::string_view text);

// Whether it is how another notation spells the empty string, as `null` or `_EPSILON_`.
bool names_the_empty_string(std::string_view name);

// Whether some write it for the empty string, and others as a symbol.
bool may_name_the_empty_string(std::string_view name);

// Whether the text is a weight as another notation has it: `0.3`, `(0.3)`, `:0.3`, `p=0.3`, `30%`.
bool is_stray_weight(std::string_view text);

// Whether a name is what another notation has for an arrow, or what a word processor makes of ours.
bool is_foreign_arrow(std::string_view name);

// Whether the text has a character as the W3C's EBNF writes one, such as `#x20`.
bool holds_w3c_character(std::string_view text);
inline constexpr const char *kAdviceOnW3cCharacter =
    "`#x…` is a character only in the W3C's EBNF, and here # begins a comment; write a pattern "
    "such as /\\x{20}/, in a file with the lines `%ebnf` and `%split raw`";

// Whether the word numbers a rule, as `1.`, `(2)`, `R3:` or `iv)` does.
bool is_rule_label(std::string_view word);

}  // namespace intarsia
