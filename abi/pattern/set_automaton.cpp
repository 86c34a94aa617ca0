#include "abi/pattern/set_automaton.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "abi/pattern/letter_case.h"
#include "abi/pattern/nfa.h"
#include "abi/text/unicode.h"

namespace intarsia::regex {
namespace {

using Numbers = std::vector<std::uint32_t>;

constexpr std::uint32_t kNowhere = UINT32_MAX;

// Characters that the same classes hold.
struct Atom {
  CodeSet characters;
  std::vector<bool> classes;
};

std::vector<Atom> atoms_of(const std::vector<CharacterClass> &classes, Budget &budget) {
  std::map<char32_t, Numbers> changes{{0, {}}, {kLastCodePoint + 1, {}}};
  for (std::uint32_t index = 0; index < classes.size(); ++index) {
    for (const CodeRange range : classes[index].code_points(budget)) {
      changes[range.first].push_back(index);
      changes[range.last + 1].push_back(index);
    }
  }
  std::map<std::vector<bool>, CodeSet> sets;
  std::vector<bool> holders(classes.size());
  for (auto run = changes.begin(); run->first <= kLastCodePoint; ++run) {
    budget.spend(16 + classes.size());
    for (const std::uint32_t index : run->second) {
      holders[index].flip();
    }
    sets[holders].push_back({run->first, std::next(run)->first - 1});
  }
  std::vector<Atom> atoms;
  atoms.reserve(sets.size());
  for (auto &[held_by, characters] : sets) {
    atoms.push_back({std::move(characters), held_by});
  }
  return atoms;
}

struct AtomState {
  Numbers next;  // for each atom, or kNowhere
  bool accepts = false;
};

// The edges that take a character or accept, and that free ones lead to from the states.
Numbers closure_of(const Nfa &nfa, Numbers open, Budget &budget) {
  Numbers edges;
  for (std::set<Nfa::State> seen; !open.empty();) {
    const Nfa::State state = open.back();
    open.pop_back();
    if (!seen.insert(state).second) {
      continue;
    }
    for (const Nfa::Edge &edge : nfa.edges_from(state)) {
      budget.spend(16);
      if (edge.kind == Nfa::Edge::Kind::kFree) {
        open.push_back(edge.to);
      } else {
        edges.push_back(static_cast<std::uint32_t>(&edge - nfa.edges().data()));
      }
    }
  }
  std::ranges::sort(edges);
  return edges;
}

std::optional<std::vector<AtomState>> determinize(const Nfa &nfa, const std::vector<Atom> &atoms,
                                                  std::size_t max_states, Budget &budget) {
  Charge memory(budget);
  std::map<Numbers, std::uint32_t> numbers;
  std::vector<const Numbers *> subsets;
  const auto number_of = [&](Numbers from) {
    const auto [entry, is_new] =
        numbers.try_emplace(closure_of(nfa, std::move(from), budget), subsets.size());
    if (is_new) {
      memory.add(sizeof(std::uint32_t) * (entry->first.size() + atoms.size()));
      subsets.push_back(&entry->first);
    }
    return entry->second;
  };
  number_of({nfa.patterns().front().entry});
  std::vector<AtomState> states;
  while (states.size() < subsets.size() && subsets.size() <= max_states) {
    const Numbers &subset = *subsets[states.size()];
    AtomState &state = states.emplace_back();
    for (const Atom &atom : atoms) {
      budget.spend(1 + subset.size());
      Numbers targets;
      for (const std::uint32_t index : subset) {
        const Nfa::Edge &edge = nfa.edges()[index];
        if (edge.kind == Nfa::Edge::Kind::kAccept) {
          state.accepts = true;
        } else if (atom.classes[edge.label]) {
          targets.push_back(edge.to);
        }
      }
      state.next.push_back(targets.empty() ? kNowhere : number_of(std::move(targets)));
    }
  }
  return subsets.size() <= max_states ? std::optional(std::move(states)) : std::nullopt;
}

// Moore's algorithm. It gives each state's block of equivalent states, or kNowhere if it leads to
// no match. Blocks are numbered in the order of their first states.
Numbers blocks_of(const std::vector<AtomState> &states, Budget &budget) {
  Numbers blocks(states.size(), kNowhere);
  for (Numbers before; before != blocks;) {
    before = blocks;
    std::map<Numbers, std::uint32_t> numbers;
    for (std::size_t index = 0; index < states.size(); ++index) {
      budget.spend(32 + states[index].next.size());
      Numbers outlook{states[index].accepts ? 0 : kNowhere};
      for (const std::uint32_t next : states[index].next) {
        outlook.push_back(next == kNowhere ? kNowhere : before[next]);
      }
      if (std::ranges::min(outlook) != kNowhere) {
        blocks[index] = numbers.try_emplace(std::move(outlook), numbers.size()).first->second;
      }
    }
  }
  return blocks;
}

using RangesByTarget = std::map<std::uint32_t, std::vector<CodeRange>>;

std::vector<SetState::Move> moves_of(RangesByTarget targets) {
  std::vector<SetState::Move> moves;
  for (auto &[to, ranges] : targets) {
    moves.push_back({merged(std::move(ranges)), to});
  }
  return moves;
}

}  // namespace

std::optional<SetAutomaton> automaton_of_pattern(const SyntaxTree &tree, std::size_t max_states,
                                                 Budget &budget) {
  const std::uint64_t held_before = budget.held();
  Nfa nfa;
  nfa.add(0, tree, budget);
  nfa.finish(budget);
  budget.refund(budget.held() - held_before);  // This automaton does not last.
  if (!nfa.tests().empty()) {
    return std::nullopt;
  }
  const std::vector<Atom> atoms = atoms_of(nfa.classes(), budget);
  const auto states = determinize(nfa, atoms, max_states, budget);
  if (!states) {
    return std::nullopt;
  }
  const Numbers blocks = blocks_of(*states, budget);
  SetAutomaton automaton;
  for (std::size_t index = 0; index < states->size(); ++index) {
    if (blocks[index] != automaton.size()) {
      continue;
    }
    const auto &[next, accepts] = (*states)[index];
    RangesByTarget targets;
    for (std::size_t atom = 0; atom < atoms.size(); ++atom) {
      if (next[atom] != kNowhere && blocks[next[atom]] != kNowhere) {
        const CodeSet &characters = atoms[atom].characters;
        budget.spend(16 * characters.size());
        std::ranges::copy(characters, std::back_inserter(targets[blocks[next[atom]]]));
      }
    }
    automaton.push_back({moves_of(std::move(targets)), accepts});
  }
  return automaton.empty() ? SetAutomaton(1) : automaton;
}

// A state is a number of the folded text's characters.
SetAutomaton automaton_of_literal(std::string_view text, bool ignore_case, Budget &budget) {
  constexpr std::uint32_t kLongestFolding = 3;  // in characters
  const std::string key = ignore_case ? fold_case(text, false) : std::string(text);
  SetAutomaton automaton;
  for (std::string_view rest = key; !rest.empty();) {
    budget.spend(256);
    const auto state = static_cast<std::uint32_t>(automaton.size());
    const CodePoint first = first_code_point(rest);
    RangesByTarget targets{{state + 1, {{first.value, first.value}}}};
    std::size_t size = 0;
    for (std::uint32_t count = 1; ignore_case && count <= kLongestFolding && size < rest.size();
         ++count) {
      size += first_code_point(rest.substr(size)).size;
      const std::string folded(rest.substr(0, size));
      for (const Folding &folding :
           std::ranges::equal_range(foldings(), folded, {}, &Folding::folded)) {
        targets[state + count] = folding.characters;
      }
    }
    automaton.push_back({moves_of(std::move(targets))});
    rest.remove_prefix(first.size);
  }
  automaton.push_back({.accepts = true});
  return automaton;
}

}  // namespace intarsia::regex
