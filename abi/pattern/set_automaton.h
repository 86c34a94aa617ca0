// A terminal as a deterministic automaton over sets of code points, from which rules can be made.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "abi/pattern/code_set.h"
#include "abi/pattern/syntax_tree.h"

namespace intarsia::regex {

struct SetState {
  struct Move {
    CodeSet characters;
    std::uint32_t to;
  };

  std::vector<Move> moves;  // No two share a character or a target.
  bool accepts = false;
};

// It starts at state 0. Every other state is on the way to a match, and no two are equivalent.
using SetAutomaton = std::vector<SetState>;

// Nothing if a match depends on the text around it, as with a lookaround, an inner anchor or an
// atomic group, or if it takes more states than that to build.
std::optional<SetAutomaton> automaton_of_pattern(const SyntaxTree &tree, std::size_t max_states,
                                                 Budget &budget);

// Case is ignored by full folding, so 'ß' has a way through "ss". The text is valid UTF-8.
SetAutomaton automaton_of_literal(std::string_view text, bool ignore_case, Budget &budget);

}  // namespace intarsia::regex
