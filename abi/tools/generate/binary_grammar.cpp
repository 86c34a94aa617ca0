#include "abi/tools/generate/binary_grammar.h"

#include <array>
#include <cstddef>
#include <functional>
#include <queue>
#include <utility>

#include "proto/base/graph.h"
#include "proto/grammar/transforms.h"

namespace intarsia::generate {
namespace {

// Joins neighbours in rounds, so that a long rule becomes a shallow tree. Leaves two parts or
// fewer.
void pair_off(Vec<Node> &parts, Cfg &grammar) {
  while (parts.size() > 2) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < parts.size(); i += 2) {
      Node node = parts[i];
      if (i + 1 < parts.size()) {
        node = grammar.add_nonterminal();
        grammar.add({node, Symbols(parts).subspan(i, 2)});
      }
      parts[kept++] = node;
    }
    parts.resize(kept);
  }
}

// Adds each production anew, with the parts that `edit` makes of its body.
template <class Edit>
void edit_bodies(Cfg &grammar, Budget &budget, Edit edit) {
  Vec<Node> parts(&budget);
  for (Production production : std::exchange(grammar.productions, Vec<Production>(&budget))) {
    budget.spend(production.body.size());
    parts.assign(production.body.begin(), production.body.end());
    edit(parts);
    production.body = parts;
    grammar.add(production);
  }
}

Cfg without_empty_string(const Cfg &grammar, Budget &budget) {
  const Vec<Length> length = Shortest(grammar, budget).length;
  const Node empty = empty_node(grammar);
  Cfg kept(grammar.origin(), budget);
  kept.add_nonterminals(grammar.symbol_count() - kept.symbol_count());
  kept.start = grammar.start;
  for (const Production &production : grammar.productions) {
    budget.spend();
    const Node left = left_part(production);
    const Node right = right_part(production);
    if (left != empty && right != empty) {
      kept.add({production.head, production.body});
    }
    if (left != empty && length[right] == 0) {
      kept.add({production.head, std::array{left, empty}});
    }
    if (right != empty && length[left] == 0) {
      kept.add({production.head, std::array{right, empty}});
    }
  }
  return kept;
}

bool is_unit(const Cfg &grammar, const Production &production) {
  return right_part(production) == empty_node(grammar);
}

Graph unit_graph(const Cfg &grammar, Budget &budget) {
  return {grammar.symbol_count(), budget, [&](auto add) {
            for (const Production &production : grammar.productions) {
              if (is_unit(grammar, production)) {
                add(production.head, left_part(production));
              }
            }
          }};
}

void merge_nodes(Cfg &grammar, Symbols leaders) {
  grammar.rename(leaders);
  std::erase_if(grammar.productions, [&](const Production &production) {
    return is_unit(grammar, production) && production.head == left_part(production);
  });
}

// A string is copied to each node on its way up a chain of unit productions, which is quadratic in
// a long chain. So a node joins another if only unit productions use it, all of that node or of
// nodes that have joined it. The unit productions have no cycle.
Vec<Node> chain_leaders(const Cfg &grammar, Budget &budget) {
  constexpr std::uint32_t kFewNodes = 32;  // which cost little as they are
  constexpr Node kNone = UINT32_MAX;
  Vec<Node> leaders(grammar.symbol_count(), kNone, &budget);
  Vec<std::uint32_t> waiting(grammar.symbol_count(), &budget);  // for the nodes above it
  Vec<std::uint32_t> sizes(grammar.symbol_count(), &budget);    // of the group that it leads
  leaders[grammar.start] = grammar.start;
  for (const Production &production : grammar.productions) {
    if (is_unit(grammar, production)) {
      ++waiting[left_part(production)];
    } else {
      std::ranges::for_each(production.body, [&](Node part) { leaders[part] = part; });
    }
  }
  Vec<Node> ready(&budget);
  for (Node node = 0; node < grammar.symbol_count(); ++node) {
    ready.insert(ready.end(), waiting[node] == 0 ? 1 : 0, node);
  }
  for (const Graph units = unit_graph(grammar, budget); !ready.empty();) {
    const Node node = ready.back();
    ready.pop_back();
    if (leaders[node] == kNone || grammar.is_terminal(node)) {
      leaders[node] = node;
    }
    ++sizes[leaders[node]];
    for (const Node below : units[node]) {
      budget.spend();
      leaders[below] =
          leaders[below] == kNone || leaders[below] == leaders[node] ? leaders[node] : below;
      ready.insert(ready.end(), --waiting[below] == 0 ? 1 : 0, below);
    }
  }
  for (Node node = 0; node < grammar.symbol_count(); ++node) {
    leaders[node] = sizes[leaders[node]] <= kFewNodes ? node : leaders[node];
  }
  return leaders;
}

}  // namespace

Cfg binarize(const RuleSet &grammar, std::span<const Rule> rules, std::optional<Markers> markers,
             Budget &budget) {
  Cfg binary = drop_contexts(grammar, rules, budget);
  edit_bodies(binary, budget, [&](Vec<Node> &parts) { pair_off(parts, binary); });
  if (markers) {
    strip_marker(binary, markers->begin, End::kFront, budget);
    strip_marker(binary, markers->end, End::kBack, budget);
  }
  edit_bodies(binary, budget, [&](Vec<Node> &parts) { parts.resize(2, empty_node(binary)); });
  return binary;
}

Cfg proper_form(const Cfg &grammar, Budget &budget) {
  Cfg proper = without_empty_string(grammar, budget);
  merge_nodes(proper, component_leaders(unit_graph(proper, budget), budget));
  merge_nodes(proper, chain_leaders(proper, budget));
  return proper;
}

Shortest::Shortest(const Cfg &grammar, Budget &budget, Symbols tokens)
    : length(grammar.symbol_count(), kNoString, &budget), choices(&budget) {
  const Groups<const Production *> uses(grammar.symbol_count(), budget, [&](auto add) {
    for (const Production &production : grammar.productions) {
      add(left_part(production), &production);
      add(right_part(production), &production);
    }
  });
  using Offer = std::pair<Length, const Production *>;  // of two as short, the earlier wins
  std::priority_queue<Offer, Vec<Offer>, std::greater<>> offers({}, Vec<Offer>(&budget));
  const auto settle = [&](Node node, Length least) {
    length[node] = least;
    for (const Production *use : uses[node]) {
      budget.spend();
      if (length[use->head] == kNoString && of(*use) != kNoString) {
        offers.emplace(of(*use), use);
      }
    }
  };
  settle(empty_node(grammar), 0);
  const auto settle_token = [&](Node token) {
    if (length[token] == kNoString) {
      settle(token, 1);
    }
  };
  for (Node node = 0; node < grammar.symbol_count(); ++node) {
    if (grammar.is_terminal(node)) {
      settle_token(node);
    }
  }
  std::ranges::for_each(tokens, settle_token);
  while (!offers.empty()) {
    budget.spend(8);
    const auto [least, production] = offers.top();
    offers.pop();
    if (length[production->head] == kNoString) {
      choices.push_back(production);
      settle(production->head, least);
    }
  }
}

}  // namespace intarsia::generate
