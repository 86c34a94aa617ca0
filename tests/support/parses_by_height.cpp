// Tallies each symbol's trees up to a height, and from those the trees up to the next.
//
// No tree without a cycle is taller than `height` below, and a cycle adds no more than that again.
// So a count is infinite just if it still grows between one such height and three, and the three
// best trees, which need two cycles at most, are all in by then.
#include <algorithm>
#include <vector>

#include "tests/support/forms.h"
#include "tests/support/parses.h"

namespace intarsia::test {
namespace {

using Tally = std::map<Form, Parses>;  // the trees of each string of terminals

Tally product(const Tally &heads, const Tally &tails, std::size_t max_length) {
  Tally joined;
  for (const auto &[head, head_trees] : heads) {
    for (const auto &[tail, tail_trees] : tails) {
      if (head.size() + tail.size() <= max_length) {
        joined[head + tail] += head_trees * tail_trees;
      }
    }
  }
  return joined;
}

std::vector<Tally> taller(const std::vector<Rewriting> &rules, std::vector<Tally> leaves,
                          const std::vector<Tally> &lower, std::size_t max_length) {
  for (const Rewriting &rule : rules) {
    Tally made = {{Form(), Parses::one(rule.log_weight)}};
    for (const char32_t part : rule.after) {
      made = product(made, lower[part], max_length);
    }
    for (const auto &[string, trees] : made) {
      leaves[rule.before.front()][string] += trees;
    }
  }
  return leaves;
}

}  // namespace

std::map<std::string, Parses> parses_by_height(const v1::Grammar &grammar, std::size_t max_length) {
  const std::vector<Rewriting> rules = distinct(rewritings(grammar));
  std::vector<Tally> leaves(grammar.symbols_size());
  std::size_t height = 1;
  for (int symbol = 0; symbol < grammar.symbols_size(); ++symbol) {
    if (grammar.symbols(symbol).terminal()) {
      leaves[symbol] = {{Form(1, symbol), Parses::one(0)}};
    } else {
      height += max_length + 1;
    }
  }
  std::vector<Tally> tallies = leaves;
  const auto grow = [&](std::size_t rounds) {
    for (std::vector<Tally> lower; rounds > 0 && lower != tallies; --rounds) {
      lower = std::move(tallies);
      tallies = taller(rules, leaves, lower, max_length);
    }
    return tallies[grammar.start()];
  };
  Tally early = grow(height);
  std::map<std::string, Parses> found;
  for (auto [string, trees] : grow(2 * height)) {
    trees.count = trees.count == early[string].count ? trees.count : kInfinity;
    found[sentence_of(grammar, string).value()] = trees;
  }
  return found;
}

}  // namespace intarsia::test
