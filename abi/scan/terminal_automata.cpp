#include "abi/scan/terminal_automata.h"

#include "abi/pattern/set_automaton.h"

namespace intarsia {
namespace {

// A pattern may have so many states beside one for each byte of its source, which keeps the wider
// grammar in proportion to the one that was written.
constexpr std::size_t kSpareStates = 512;

constexpr std::size_t kWorkPerMove = 64;

void add(SymbolId terminal, const regex::SetAutomaton &automaton, TerminalAutomata &automata,
         Budget &budget) {
  TerminalAutomata::Automaton &states = automata.by_terminal[terminal];
  for (const regex::SetState &state : automaton) {
    states.push_back({{}, state.accepts});
    for (const auto &[characters, to] : state.moves) {
      budget.spend(kWorkPerMove + characters.size());
      const auto entry = automata.sets.try_emplace(characters, automata.sets.size()).first;
      states.back().moves.push_back({entry->second, to});
    }
  }
}

regex::SetAutomaton automaton_of_any() {
  return {{.moves = {{{{0, kLastCodePoint}}, 1}}}, {.accepts = true}};
}

}  // namespace

std::optional<TerminalAutomata> TerminalAutomata::of(const RuleSet &grammar, const Lexicon &lexicon,
                                                     Budget &budget) {
  if (!grammar.lists().empty()) {
    return std::nullopt;
  }
  TerminalAutomata automata;
  for (const Lexicon::PatternTerminal &terminal : lexicon.patterns()) {
    const SymbolId id = terminal.id;
    const std::optional<Pattern> &pattern = terminal.pattern;
    const std::size_t max_states = kSpareStates + grammar.symbols()[id].pattern.size();
    const std::optional<regex::SetAutomaton> automaton =
        pattern ? regex::automaton_of_pattern(pattern->syntax(), max_states, budget)
                : automaton_of_any();
    if (!automaton) {
      return std::nullopt;
    }
    add(id, *automaton, automata, budget);
  }
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (const Symbol &symbol = grammar.symbols()[id]; symbol.terminal && !symbol.is_pattern()) {
      const bool ignore_case = symbol.ignore_case || grammar.ignores_case();
      add(id, regex::automaton_of_literal(symbol.name, ignore_case, budget), automata, budget);
    }
  }
  return automata;
}

}  // namespace intarsia
