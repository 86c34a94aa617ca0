// Both kinds of derivation are trees. For an insertion system, a gap between two symbols is a
// nonterminal: it stays empty, or takes a first insertion and with it new gaps.
#include "tests/validation/counts.h"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace intarsia::test {
namespace {

using Body = std::vector<int>;
using Tally = std::map<std::vector<int>, double>;  // the trees of each string of terminals

struct TreeGrammar {
  int start;
  std::vector<std::pair<int, Body>> productions;
};

template <class Symbols>
Body body_of(const Symbols &symbols) {
  return {symbols.begin(), symbols.end()};
}

// Each as its left context, what it replaces, its replacement and its right context.
std::set<std::tuple<Body, Body, Body, Body>> distinct_rules(const v1::Grammar &grammar) {
  std::set<std::tuple<Body, Body, Body, Body>> rules;
  for (const v1::Rule &rule : grammar.rules()) {
    rules.emplace(body_of(rule.left_context()), body_of(rule.replaced()),
                  body_of(rule.replacement()), body_of(rule.right_context()));
  }
  return rules;
}

std::optional<TreeGrammar> parse_trees(const v1::Grammar &grammar) {
  TreeGrammar trees{static_cast<int>(grammar.start()), {}};
  for (const auto &[left, replaced, replacement, right] : distinct_rules(grammar)) {
    if (left.size() + replaced.size() + right.size() > 1) {
      return std::nullopt;
    }
    trees.productions.emplace_back(replaced.front(), replacement);
  }
  return trees;
}

std::optional<TreeGrammar> gap_trees(const v1::Grammar &grammar) {
  const int edge = grammar.symbols_size();  // stands beyond each end of the sentence
  const auto gap = [&](int left, int right) { return (left + 1) * (edge + 1) + right; };
  const auto with_gaps = [&](int left, const Body &symbols, int right) {
    Body body;
    for (const int symbol : symbols) {
      body.insert(body.end(), {gap(std::exchange(left, symbol), symbol), symbol});
    }
    body.push_back(gap(left, right));
    return body;
  };
  TreeGrammar trees{edge, {}};
  std::set<Body> axioms;
  for (const v1::Axiom &axiom : grammar.axioms()) {
    if (axioms.insert(body_of(axiom.symbols())).second) {
      trees.productions.emplace_back(trees.start, with_gaps(edge, body_of(axiom.symbols()), edge));
    }
  }
  const auto rules = distinct_rules(grammar);
  for (int a = 0; a <= edge; ++a) {
    for (int b = 0; b <= edge; ++b) {
      trees.productions.emplace_back(gap(a, b), Body());
      for (const auto &[left, replaced, inserted, right] : rules) {
        if (left.size() > 1 || right.size() > 1) {
          return std::nullopt;
        }
        if ((left.empty() || left[0] == a) && (right.empty() || right[0] == b)) {
          trees.productions.emplace_back(gap(a, b), with_gaps(a, inserted, b));
        }
      }
    }
  }
  return trees;
}

Tally product(const Tally &heads, const Tally &tails, std::size_t max_length) {
  Tally joined;
  for (const auto &[head, head_count] : heads) {
    for (const auto &[tail, tail_count] : tails) {
      if (head.size() + tail.size() <= max_length) {
        std::vector<int> whole = head;
        whole.insert(whole.end(), tail.begin(), tail.end());
        joined[whole] += head_count * tail_count;
      }
    }
  }
  return joined;
}

// From the trees of each symbol up to some height, those up to the next.
std::map<int, Tally> taller(const TreeGrammar &trees, const std::map<int, Tally> &leaves,
                            std::map<int, Tally> &lower, std::size_t max_length) {
  std::map<int, Tally> higher = leaves;
  for (const auto &[head, body] : trees.productions) {
    Tally made = {{{}, 1}};
    for (const int part : body) {
      made = product(made, lower[part], max_length);
    }
    for (const auto &[string, count] : made) {
      higher[head][string] += count;
    }
  }
  return higher;
}

// No tree without a cycle is taller than `height`, and a cycle adds no more than that again. So
// a count is infinite just if it still grows between one height and three times it.
Tally count_trees(const TreeGrammar &trees, const v1::Grammar &grammar, std::size_t max_length) {
  std::map<int, Tally> leaves;
  for (int symbol = 0; symbol < grammar.symbols_size(); ++symbol) {
    if (grammar.symbols(symbol).terminal()) {
      leaves[symbol] = {{{symbol}, 1}};
    }
  }
  const std::size_t nonterminals = std::max<std::size_t>(grammar.symbols_size() - leaves.size(), 1);
  const std::size_t height = nonterminals * (max_length + 1) + 1;
  std::map<int, Tally> tallies = leaves;
  Tally early;
  for (std::size_t round = 1; round <= (grammar.has_start() ? 3 * height : height); ++round) {
    tallies = taller(trees, leaves, tallies, max_length);
    if (round == height) {
      early = tallies[trees.start];
    }
  }
  for (auto &[string, count] : early) {
    if (tallies[trees.start][string] != count) {
      count = std::numeric_limits<double>::infinity();
    }
  }
  return early;
}

}  // namespace

std::optional<std::map<std::string, double>> derivation_counts(const v1::Grammar &grammar,
                                                               std::size_t max_length) {
  const auto trees = grammar.has_start() ? parse_trees(grammar) : gap_trees(grammar);
  if (!trees) {
    return std::nullopt;
  }
  std::map<std::string, double> counts;
  for (const auto &[string, count] : count_trees(*trees, grammar, max_length)) {
    std::string sentence;
    for (const int symbol : string) {
      sentence += (sentence.empty() ? "" : " ") + grammar.symbols(symbol).name();
    }
    counts[sentence] = count;
  }
  return counts;
}

}  // namespace intarsia::test
