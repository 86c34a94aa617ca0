#include "abi/generate/binary_grammar.h"

#include <cstddef>
#include <functional>
#include <queue>
#include <utility>

#include "abi/analysis/groups.h"
#include "abi/analysis/symbols_where.h"

namespace intarsia::generate {
namespace {

// Joins neighbours in rounds, so that a long rule becomes a shallow tree. Leaves two parts.
void pair_off(Vec<Node> &parts, BinaryGrammar &grammar) {
  while (parts.size() > 2) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < parts.size(); i += 2) {
      Node node = parts[i];
      if (i + 1 < parts.size()) {
        node = grammar.node_count++;
        grammar.productions.push_back({node, parts[i], parts[i + 1]});
      }
      parts[kept++] = node;
    }
    parts.resize(kept);
  }
  parts.resize(2, grammar.empty);
}

// Gives each node a twin that derives its strings that have `token` at the end where the part
// `near` lies, without that token. The start's twin becomes the start.
void take_quotient(BinaryGrammar &grammar, Node token, Node Production::*near,
                   Node Production::*far, Budget &budget) {
  const Vec<Length> length = Shortest(grammar, budget).length;
  const Node twin = grammar.node_count;  // to be added to a node
  for (std::size_t i = 0, count = grammar.productions.size(); i < count; ++i) {
    budget.spend();
    Production production = grammar.productions[i];
    const bool near_may_vanish = length[production.*near] == 0;
    production.head += twin;
    production.*near += twin;
    grammar.productions.push_back(production);
    if (near_may_vanish) {
      production.*near = grammar.empty;
      production.*far += twin;
      grammar.productions.push_back(production);
    }
  }
  grammar.productions.push_back({token + twin, grammar.empty, grammar.empty});
  grammar.start += twin;
  grammar.node_count += twin;
}

BinaryGrammar without_empty_string(const BinaryGrammar &grammar, Budget &budget) {
  const Vec<Length> length = Shortest(grammar, budget).length;
  Vec<Production> kept(&budget);
  for (const auto &[head, left, right, weight] : grammar.productions) {
    budget.spend();
    if (left != grammar.empty && right != grammar.empty) {
      kept.push_back({head, left, right});
    }
    if (left != grammar.empty && length[right] == 0) {
      kept.push_back({head, left, grammar.empty});
    }
    if (right != grammar.empty && length[left] == 0) {
      kept.push_back({head, right, grammar.empty});
    }
  }
  return {grammar.start, grammar.empty, grammar.node_count, Vec<Node>(grammar.tokens, &budget),
          std::move(kept)};
}

// The vertices in the order in which a depth-first search finishes them.
Vec<Node> finishing_order(const Graph &graph, Budget &budget) {
  Vec<Node> order(&budget);
  Vec<bool> entered(graph.key_count(), false, &budget);
  Vec<std::pair<Node, std::size_t>> path(&budget);  // with the number of edges followed
  const auto enter = [&](Node node) {
    if (!entered[node]) {
      entered[node] = true;
      path.emplace_back(node, 0);
    }
  };
  for (Node root = 0; root < graph.key_count(); ++root) {
    for (enter(root); !path.empty(); budget.spend()) {
      auto &[node, followed] = path.back();
      if (followed < graph[node].size()) {
        enter(graph[node][followed++]);
      } else {
        order.push_back(node);
        path.pop_back();
      }
    }
  }
  return order;
}

// For each node, the one that stands for all that it derives alone and that derive it alone. These
// are the strongly connected components, by Kosaraju's algorithm.
Vec<Node> cycle_leaders(const BinaryGrammar &grammar, Budget &budget) {
  const auto unit_graph = [&](Node Production::*from, Node Production::*to) {
    return Graph(grammar.node_count, budget, [&](auto add) {
      for (const Production &production : grammar.productions) {
        if (production.right == grammar.empty) {
          add(production.*from, production.*to);
        }
      }
    });
  };
  Vec<Node> order = finishing_order(unit_graph(&Production::head, &Production::left), budget);
  std::ranges::reverse(order);
  const Graph upwards = unit_graph(&Production::left, &Production::head);
  const Node unled = grammar.node_count;
  Vec<Node> leaders(grammar.node_count, unled, &budget);
  for (const Node leader : order) {
    flood(upwards, leader, budget, [&](Node node) {
      const bool fresh = leaders[node] == unled;
      leaders[node] = fresh ? leader : leaders[node];
      return fresh;
    });
  }
  return leaders;
}

}  // namespace

BinaryGrammar binarize(const RuleSet &grammar, std::span<const Rule> rules, Budget &budget) {
  const Node empty = grammar.unknown_token();
  BinaryGrammar binary{grammar.start(), empty, empty + 1, Vec<Node>(&budget),
                       Vec<Production>(&budget)};
  const auto terminals = symbols_where(grammar, [&](auto id) { return grammar.is_terminal(id); });
  binary.tokens.assign(terminals.begin(), terminals.end());
  Vec<Node> parts(&budget);
  for (const Rule &rule : rules) {
    budget.spend(rule.after.size());
    if (const Symbols replaced = rule.replaced(); replaced.size() > 1) {
      binary.tokens.insert(binary.tokens.end(), replaced.begin(), replaced.end());
      continue;
    }
    parts.assign(rule.replacement().begin(), rule.replacement().end());
    pair_off(parts, binary);
    binary.productions.push_back({rule.replaced().front(), parts[0], parts[1], rule.weight});
  }
  return binary;
}

void strip_markers(BinaryGrammar &grammar, Markers markers, Budget &budget) {
  take_quotient(grammar, markers.begin, &Production::left, &Production::right, budget);
  take_quotient(grammar, markers.end, &Production::right, &Production::left, budget);
}

BinaryGrammar proper_form(const BinaryGrammar &grammar, Budget &budget) {
  BinaryGrammar proper = without_empty_string(grammar, budget);
  const Vec<Node> leaders = cycle_leaders(proper, budget);
  proper.start = leaders[proper.start];
  for (Production &production : proper.productions) {
    production = {leaders[production.head], leaders[production.left], leaders[production.right]};
  }
  std::erase_if(proper.productions, [&](const Production &production) {
    return production.head == production.left && production.right == proper.empty;
  });
  return proper;
}

Shortest::Shortest(const BinaryGrammar &grammar, Budget &budget)
    : length(grammar.node_count, kNoString, &budget), choices(&budget) {
  const Groups<const Production *> uses(grammar.node_count, budget, [&](auto add) {
    for (const Production &production : grammar.productions) {
      add(production.left, &production);
      add(production.right, &production);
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
  settle(grammar.empty, 0);
  for (const Node token : grammar.tokens) {
    if (length[token] == kNoString) {
      settle(token, 1);
    }
  }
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
