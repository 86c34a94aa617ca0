// Spells a grammar's terminals out in rules over classes of characters, for alphabet.h.
//
// The rules follow each terminal's deterministic automaton. So they spell a match in just one way,
// and counts stay as they are. A state's loops become a star, which costs an engine the least:
//
//   /[a-z]+/     Z -> <a-z> H       H -> ε | H <a-z>
//   /a(bc)*d?/   Z -> <a> H R       H -> ε | H <b> <c>       R -> <d> | ε
//
// Two matches at one place share their rules until the shorter stops. Going on comes first there,
// or stopping if the pattern is lazy, so an engine that follows the written order takes the right
// one.
#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "abi/scan/own_steps.h"
#include "abi/scan/terminal_automata.h"

namespace intarsia {

namespace v1 {
class Grammar;
class Rule;
class Symbol;
}  // namespace v1

class Widener {
 public:
  // The name of each symbol that it adds begins so.
  static constexpr std::string_view kFreshMark = "\x01\x02";

  // It adds to the message, in which the lazy patterns are marked.
  Widener(v1::Grammar &message, const TerminalAutomata &automata, Budget &budget)
      : message_(message), automata_(automata), budget_(budget), members_(automata.sets.size()) {}

  // Adds a class of the characters that just these sets hold.
  SymbolId add_class(const std::vector<std::uint32_t> &holders);

  // It is called once, after all the classes have been added.
  std::vector<AddedRule> spell_out();

 private:
  static constexpr SymbolId kNoSymbol = UINT32_MAX;

  using Body = std::vector<SymbolId>;
  using Move = TerminalAutomata::Move;

  // Of the automaton that is being spelt out. What follows it is its star, and then its rest.
  struct State {
    std::vector<Move> moves;  // all but those that begin a round of the star
    bool accepts = false;
    std::uint32_t entries = 0;  // the moves into it from other states
    SymbolId star = kNoSymbol;
    SymbolId rest = kNoSymbol;  // made once a rule needs it

    [[nodiscard]] bool is_end() const { return accepts && moves.empty(); }
    [[nodiscard]] bool is_link() const { return !accepts && moves.size() == 1; }
  };

  void spell_terminal(SymbolId head, SymbolId terminal,
                      const TerminalAutomata::Automaton &automaton);
  void take_states(const TerminalAutomata::Automaton &automaton, bool is_lazy);
  void take_loops(std::uint32_t number, bool is_lazy);
  [[nodiscard]] bool leads_back(Move move, std::uint32_t number) const;
  Body round_from(Move move, std::uint32_t number);
  Body body_from(Move move);
  void append(Move move, Body &body);

  SymbolId any_of(std::uint32_t set);
  SymbolId choice_of(const std::vector<Body> &bodies);
  SymbolId star_of(const std::vector<Body> &rounds, bool is_lazy);

  v1::Symbol &symbol(SymbolId id);
  SymbolId add_symbol();
  v1::Rule &add_rule(SymbolId head, Symbols body, SymbolId spelt = AddedRule::kNoTerminal);

  v1::Grammar &message_;
  const TerminalAutomata &automata_;
  Budget &budget_;
  std::vector<AddedRule> added_;
  std::vector<std::vector<Body>> members_;  // the classes of each set, each as a body
  std::map<std::vector<Body>, SymbolId> choices_;
  std::map<std::pair<std::vector<Body>, bool>, SymbolId> stars_;
  std::vector<State> states_;
  std::vector<std::uint32_t> unspelt_;  // the states whose `rest` has no rules yet
};

}  // namespace intarsia
