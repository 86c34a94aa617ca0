// The parser puts the markers around a sentence, so a grammar that has no markers must derive what
// lies between them. That is a quotient by one terminal at each end. A marker may be inserted or
// derived like any other terminal, so it is not enough to cross it out of the axioms.
#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "abi/grammar_text/cfg.h"

namespace intarsia {
namespace {

using SymbolGraph = std::vector<std::vector<SymbolId>>;

// The symbols that derive a string of the given ones. Each rule waits for the symbols of its body,
// and fires when the last is found.
std::vector<bool> symbols_deriving(const Cfg &grammar, std::vector<bool> found) {
  std::vector<std::vector<std::size_t>> uses(found.size());
  std::vector<std::size_t> waiting(grammar.rules.size());
  std::vector<std::size_t> ready;
  for (std::size_t number = 0; number < grammar.rules.size(); ++number) {
    for (const SymbolId id : grammar.rules[number].body) {
      if (!found[id]) {
        uses[id].push_back(number);
        ++waiting[number];
      }
    }
    if (waiting[number] == 0) {
      ready.push_back(number);
    }
  }
  while (!ready.empty()) {
    const SymbolId head = grammar.rules[ready.back()].head;
    ready.pop_back();
    if (!found[head]) {
      found[head] = true;
      std::ranges::copy_if(uses[head], std::back_inserter(ready),
                           [&](std::size_t number) { return --waiting[number] == 0; });
    }
  }
  return found;
}

std::vector<bool> reachable_from(SymbolId root, const SymbolGraph &graph) {
  std::vector<bool> reached(graph.size());
  reached[root] = true;
  for (std::vector<SymbolId> stack{root}; !stack.empty();) {
    const SymbolId id = stack.back();
    stack.pop_back();
    for (const SymbolId next : graph[id]) {
      if (!reached[next]) {
        reached[next] = true;
        stack.push_back(next);
      }
    }
  }
  return reached;
}

// The symbols that derive the terminal and nothing more.
std::vector<bool> symbols_deriving_only(SymbolId terminal, const Cfg &grammar,
                                        const std::vector<bool> &nullable) {
  SymbolGraph heads(grammar.symbols.size());
  for (const auto &[head, body] : grammar.rules) {
    const auto solid = std::ranges::count_if(body, [&](SymbolId id) { return !nullable[id]; });
    for (const SymbolId id : body) {
      if (solid == (nullable[id] ? 0 : 1)) {
        heads[id].push_back(head);
      }
    }
  }
  return reachable_from(terminal, heads);
}

void drop_useless_rules(Cfg &grammar) {
  std::vector<bool> terminals(grammar.symbols.size());
  for (SymbolId id = 0; id < terminals.size(); ++id) {
    terminals[id] = grammar.symbols[id].terminal;
  }
  const std::vector<bool> productive = symbols_deriving(grammar, terminals);
  std::erase_if(grammar.rules, [&](const CfgRule &rule) {
    return !std::ranges::all_of(rule.body, [&](SymbolId id) { return productive[id]; });
  });
  SymbolGraph bodies(grammar.symbols.size());
  for (const auto &[head, body] : grammar.rules) {
    bodies[head].insert(bodies[head].end(), body.begin(), body.end());
  }
  const std::vector<bool> reached = reachable_from(grammar.start, bodies);
  std::erase_if(grammar.rules, [&](const CfgRule &rule) { return !reached[rule.head]; });
}

// Gives each nonterminal a twin that derives what follows `marker` in its strings. A twin need not
// derive the empty string, because a rule that needs that is also added without the twin.
void strip_first(Cfg &grammar, SymbolId marker, const char *suffix) {
  const std::vector<bool> nullable =
      symbols_deriving(grammar, std::vector<bool>(grammar.symbols.size()));
  const std::vector<bool> is_just_marker = symbols_deriving_only(marker, grammar, nullable);
  std::unordered_map<SymbolId, SymbolId> twins;
  const auto twin = [&](SymbolId id) {
    const auto [entry, is_new] = twins.try_emplace(id);
    if (is_new) {
      entry->second = grammar.add_nonterminal(nltk_likeness(grammar.symbols[id].name) + suffix);
    }
    return entry->second;
  };
  for (std::size_t number = 0, count = grammar.rules.size(); number < count; ++number) {
    const auto [head, body] = grammar.rules[number];  // a copy, as the rules may move
    for (auto first = body.begin(); first != body.end(); ++first) {
      if (is_just_marker[*first] && first + 1 != body.end()) {
        grammar.add_rule(twin(head), {first + 1, body.end()});
      }
      if (!grammar.symbols[*first].terminal) {
        std::vector<SymbolId> shortened(first, body.end());
        shortened.front() = twin(*first);
        grammar.add_rule(twin(head), std::move(shortened));
      }
      if (!nullable[*first]) {
        break;
      }
    }
  }
  if (is_just_marker[grammar.start]) {
    grammar.add_rule(twin(grammar.start), {});
  }
  grammar.start = twin(grammar.start);
  drop_useless_rules(grammar);
}

void mirror(Cfg &grammar) {
  for (CfgRule &rule : grammar.rules) {
    std::ranges::reverse(rule.body);
  }
}

}  // namespace

void strip_markers(Cfg &grammar, Markers markers) {
  strip_first(grammar, markers.begin, "-tail");
  mirror(grammar);
  strip_first(grammar, markers.end, "-init");
  mirror(grammar);
}

}  // namespace intarsia
