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
  const auto is_unit = [&](const Production &unit) {
    return right_part(unit) == empty_node(proper);
  };
  const Graph units(proper.symbol_count(), budget, [&](auto add) {
    for (const Production &production : proper.productions) {
      if (is_unit(production)) {
        add(production.head, left_part(production));
      }
    }
  });
  proper.rename(component_leaders(units, budget));
  std::erase_if(proper.productions, [&](const Production &production) {
    return is_unit(production) && production.head == left_part(production);
  });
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
