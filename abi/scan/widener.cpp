#include "abi/scan/widener.h"

#include <algorithm>
#include <iterator>
#include <string>

#include "abi/scan/parse.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerRule = 64;
constexpr std::size_t kBytesPerRule = 256;

// Rounds may share states, and each has its own copy of them. A longer loop is right recursion.
constexpr std::size_t kLongestRound = 32;

}  // namespace

// A class counts as a pattern, so that it never takes a word's place in a list of those expected.
SymbolId Widener::add_class(const std::vector<std::uint32_t> &holders) {
  const SymbolId id = add_symbol();
  symbol(id).set_terminal(true);
  symbol(id).set_any(true);
  for (const std::uint32_t set : holders) {
    members_[set].push_back({id});
  }
  return id;
}

std::vector<AddedRule> Widener::spell_out() {
  std::map<SymbolId, SymbolId> stand_ins;
  for (const auto &[terminal, automaton] : automata_.by_terminal) {
    stand_ins[terminal] = add_symbol();
  }
  for (v1::Rule &rule : *message_.mutable_rules()) {
    budget_.spend(kWorkPerRule);
    for (SymbolId &id : *rule.mutable_replacement()) {
      id = stand_ins.contains(id) ? stand_ins[id] : id;
    }
  }
  for (const auto &[terminal, automaton] : automata_.by_terminal) {
    add_rule(stand_ins[terminal], {&terminal, 1});
    spell_terminal(stand_ins[terminal], terminal, automaton);
  }
  return std::move(added_);
}

// Each rule of the head takes a first character, since a terminal never matches the empty text.
void Widener::spell_terminal(SymbolId head, SymbolId terminal,
                             const TerminalAutomata::Automaton &automaton) {
  const bool is_lazy = symbol(terminal).lazy();
  const double weight = symbol(terminal).any() ? kWeightOfAny : 1;
  take_states(automaton, is_lazy);
  for (const Move move : automaton.front().moves) {
    if (const State &next = states_[move.to]; next.is_end() && next.star == kNoSymbol) {
      for (const Body &member : members_[move.set]) {
        add_rule(head, member, terminal).set_weight(weight);
      }
    } else {
      add_rule(head, body_from(move), terminal);
    }
  }
  while (!unspelt_.empty()) {
    const State &state = states_[unspelt_.back()];
    unspelt_.pop_back();
    if (state.accepts && is_lazy) {
      add_rule(state.rest, {});
    }
    for (const Move move : state.moves) {
      add_rule(state.rest, body_from(move));
    }
    if (state.accepts && !is_lazy) {
      add_rule(state.rest, {});
    }
  }
}

// Inner loops have the later states. They go first, so that an outer round can run through them.
void Widener::take_states(const TerminalAutomata::Automaton &automaton, bool is_lazy) {
  states_.assign(automaton.size(), {});
  for (std::uint32_t number = 0; number < states_.size(); ++number) {
    states_[number].moves = automaton[number].moves;
    states_[number].accepts = automaton[number].accepts;
    for (const Move move : automaton[number].moves) {
      states_[move.to].entries += move.to != number ? 1 : 0;
    }
  }
  for (auto number = static_cast<std::uint32_t>(states_.size()); number-- > 0;) {
    take_loops(number, is_lazy);
  }
}

void Widener::take_loops(std::uint32_t number, bool is_lazy) {
  State &state = states_[number];
  std::vector<Body> rounds;
  std::vector<Move> others;
  for (const Move move : state.moves) {
    budget_.spend(kLongestRound);
    if (move.to == number) {
      std::ranges::copy(members_[move.set], std::back_inserter(rounds));
    } else if (leads_back(move, number)) {
      rounds.push_back(round_from(move, number));
    } else {
      others.push_back(move);
    }
  }
  if (!rounds.empty()) {
    state.moves = std::move(others);
    state.star = star_of(rounds, is_lazy && state.accepts);
  }
}

// Whether it comes back to that state through links alone, so that no match ends on the way.
bool Widener::leads_back(Move move, std::uint32_t number) const {
  for (std::size_t length = 1;
       length < kLongestRound && move.to != number && states_[move.to].is_link(); ++length) {
    move = states_[move.to].moves.front();
  }
  return move.to == number;
}

Widener::Body Widener::round_from(Move move, std::uint32_t number) {
  Body round;
  for (; move.to != number; move = states_[move.to].moves.front()) {
    append(move, round);
  }
  round.push_back(any_of(move.set));
  return round;
}

// Derives the rest of each match that takes the move. It runs on through the links that have one
// way in, so a word is one rule.
Widener::Body Widener::body_from(Move move) {
  Body body;
  for (append(move, body); states_[move.to].is_link() && states_[move.to].entries <= 1;
       append(move, body)) {
    move = states_[move.to].moves.front();
  }
  if (State &last = states_[move.to]; !last.is_end()) {
    if (last.rest == kNoSymbol) {
      last.rest = add_symbol();
      unspelt_.push_back(move.to);
    }
    body.push_back(last.rest);
  }
  return body;
}

void Widener::append(Move move, Body &body) {
  body.push_back(any_of(move.set));
  if (const SymbolId star = states_[move.to].star; star != kNoSymbol) {
    body.push_back(star);
  }
}

SymbolId Widener::any_of(std::uint32_t set) { return choice_of(members_[set]); }

SymbolId Widener::choice_of(const std::vector<Body> &bodies) {
  if (bodies.size() == 1 && bodies.front().size() == 1) {
    return bodies.front().front();
  }
  budget_.spend(bodies.size());
  const auto [entry, is_new] = choices_.try_emplace(bodies);
  if (is_new) {
    entry->second = add_symbol();
    for (const Body &body : bodies) {
      add_rule(entry->second, body);
    }
  }
  return entry->second;
}

// By its `written` an engine knows a repetition, which goes on rather than stops. A lazy star has
// none, and so its earlier rule wins, which is to stop.
SymbolId Widener::star_of(const std::vector<Body> &rounds, bool is_lazy) {
  budget_.spend(rounds.size());
  const auto [entry, is_new] = stars_.try_emplace({rounds, is_lazy});
  if (!is_new) {
    return entry->second;
  }
  const SymbolId star = entry->second = add_symbol();
  add_rule(star, {});
  if (is_lazy) {
    add_rule(star, Body{star, choice_of(rounds)});
    return star;
  }
  symbol(star).set_written(symbol(star).name());
  for (Body round : rounds) {
    round.insert(round.begin(), star);
    add_rule(star, round);
  }
  return star;
}

v1::Symbol &Widener::symbol(SymbolId id) { return *message_.mutable_symbols(static_cast<int>(id)); }

SymbolId Widener::add_symbol() {
  const auto id = static_cast<SymbolId>(message_.symbols_size());
  message_.add_symbols()->set_name(std::string(kFreshMark) + std::to_string(id));
  return id;
}

v1::Rule &Widener::add_rule(SymbolId head, Symbols body, SymbolId spelt) {
  budget_.spend(kWorkPerRule * (1 + body.size()));
  budget_.charge(kBytesPerRule);
  added_.push_back({spelt, static_cast<std::uint32_t>(body.size())});
  v1::Rule &rule = *message_.add_rules();
  rule.add_replaced(head);
  rule.mutable_replacement()->Add(body.begin(), body.end());
  return rule;
}

}  // namespace intarsia
