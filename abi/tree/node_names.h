// The numbers that stand for the names of a tree's nodes: 0 for none, then the symbols, and in an
// insertion system the axioms and the rules after them.
#pragma once

#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>

#include "proto/grammar/rule_set.h"

namespace intarsia {

using NodeName = std::uint32_t;

inline NodeName name_of_symbol(SymbolId symbol) { return 1 + symbol; }
inline NodeName name_of_axiom(const RuleSet &grammar, std::uint32_t axiom) {
  return 1 + grammar.symbol_count() + axiom;
}
inline NodeName name_of_insertion(const RuleSet &grammar, std::uint32_t rule) {
  return name_of_axiom(grammar, static_cast<std::uint32_t>(grammar.axioms().size()) + rule);
}

inline NodeName node_name_count(const RuleSet &grammar) {
  return grammar.is_insertion_system()
             ? name_of_insertion(grammar, static_cast<std::uint32_t>(grammar.rules().size()))
             : name_of_axiom(grammar, 0);
}

// Holds a name such as "rule7", and a NUL.
using NameRoom = std::array<char, 16>;

// The text lies in the grammar or in `room`, and a NUL follows it.
inline std::string_view spell_node_name(const RuleSet &grammar, NodeName name, NameRoom &room) {
  if (name < name_of_axiom(grammar, 0)) {
    return name == 0 ? std::string_view("") : grammar.name(name - 1);
  }
  const bool is_axiom = name < name_of_insertion(grammar, 0);
  const std::string_view kind = is_axiom ? "axiom" : "rule";
  const NodeName first = is_axiom ? name_of_axiom(grammar, 0) : name_of_insertion(grammar, 0);
  char *end =
      std::to_chars(room.data() + kind.copy(room.data(), kind.size()), &room.back(), name - first)
          .ptr;
  *end = '\0';
  return {room.data(), end};
}

}  // namespace intarsia
