// What each terminal matches in raw text, as a deterministic automaton over sets of characters.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "abi/pattern/code_set.h"
#include "abi/scan/lexicon.h"

namespace intarsia {

// As regex::SetAutomaton, but its sets are numbered across all terminals.
struct TerminalAutomata {
  struct Move {
    std::uint32_t set;
    std::uint32_t to;
  };
  struct State {
    std::vector<Move> moves;
    bool accepts = false;
  };
  using Automaton = std::vector<State>;

  // None if some terminal has no such automaton, or only one that is too large.
  static std::optional<TerminalAutomata> of(const RuleSet &grammar, const Lexicon &lexicon,
                                            Budget &budget);

  std::map<CodeSet, std::uint32_t> sets;
  std::map<SymbolId, Automaton> by_terminal;
};

}  // namespace intarsia
