#include "backends/context_free/symbol_facts.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "backends/context_free/digraph.h"

namespace intarsia::context_free {
namespace {

std::size_t count_symbols(const RuleSet &grammar, std::span<const Production> productions,
                          SymbolId start) {
  SymbolId last = std::max(grammar.unknown_token(), start);
  for (const Production &production : productions) {
    last = std::max(last, production.head);
    for (const SymbolId symbol : production.body) {
      last = std::max(last, symbol);
    }
  }
  return std::size_t{last} + 1;
}

// From each symbol to the productions in whose bodies it stands, once for each time that it does.
Digraph find_occurrences(std::size_t symbol_count, std::span<const Production> productions) {
  std::vector<Arc> arcs;
  for (std::uint32_t index = 0; index < productions.size(); ++index) {
    for (const SymbolId symbol : productions[index].body) {
      arcs.push_back({symbol, index});
    }
  }
  return {symbol_count, arcs};
}

// Marks every symbol that derives a string of marked ones.
std::vector<bool> close_upwards(std::vector<bool> marked, std::span<const Production> productions,
                                const Digraph &occurrences) {
  std::vector<SymbolId> agenda;
  for (SymbolId symbol = 0; symbol < marked.size(); ++symbol) {
    if (marked[symbol]) {
      agenda.push_back(symbol);
    }
  }
  std::vector<std::size_t> missing(productions.size());
  const auto mark_if_whole = [&](std::size_t index) {
    const SymbolId head = productions[index].head;
    if (missing[index] == 0 && !marked[head]) {
      marked[head] = true;
      agenda.push_back(head);
    }
  };
  for (std::size_t index = 0; index < productions.size(); ++index) {
    missing[index] = productions[index].body.size();
    mark_if_whole(index);
  }
  while (!agenda.empty()) {
    const SymbolId symbol = agenda.back();
    agenda.pop_back();
    for (const std::uint32_t index : occurrences.successors(symbol)) {
      --missing[index];
      mark_if_whole(index);
    }
  }
  return marked;
}

bool has_unit_cycle(std::span<const Production> productions, const std::vector<bool> &nullable) {
  const auto is_solid = [&](SymbolId symbol) { return !nullable[symbol]; };
  std::vector<Arc> arcs;
  for (const Production &production : productions) {
    const auto solid = std::ranges::count_if(production.body, is_solid);
    for (const SymbolId symbol : production.body) {
      if (solid == (is_solid(symbol) ? 1 : 0)) {  // All the others can vanish.
        arcs.push_back({production.head, symbol});
      }
    }
  }
  return Digraph(nullable.size(), arcs).has_cycle();
}

}  // namespace

SymbolFacts find_symbol_facts(const RuleSet &grammar, std::span<const Production> productions,
                              SymbolId start) {
  const std::size_t symbol_count = count_symbols(grammar, productions, start);
  const Digraph occurrences = find_occurrences(symbol_count, productions);
  SymbolFacts facts;
  facts.terminal.resize(symbol_count);
  for (SymbolId symbol = 0; symbol < grammar.unknown_token(); ++symbol) {
    facts.terminal[symbol] = grammar.is_terminal(symbol);
  }
  facts.productive = close_upwards(facts.terminal, productions, occurrences);
  facts.nullable = close_upwards(std::vector<bool>(symbol_count), productions, occurrences);
  facts.cyclic = has_unit_cycle(productions, facts.nullable);
  return facts;
}

}  // namespace intarsia::context_free
