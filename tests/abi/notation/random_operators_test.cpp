// Random operator grammars against an oracle that works on their expressions, not on rules: the
// language of an expression up to a length, grown to a fixed point.
#include <array>
#include <cstdint>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kLongest = 5;
using Strings = std::set<std::string>;  // of the letters a and b

Strings concatenated(const Strings &fronts, const Strings &backs) {
  Strings joined;
  for (const std::string &front : fronts) {
    for (const std::string &back : backs) {
      if (front.size() + back.size() <= kLongest) {
        joined.insert(front + back);
      }
    }
  }
  return joined;
}

// One rule, `S -> expression`, in two notations. A node's operands come before it.
class RandomRule {
 public:
  RandomRule(std::uint32_t seed, bool recurs) : random_(seed) {
    nodes_ = {{"'a'", "%x61", {"a"}},
              {"'b'", "\"B\"", {"b"}},
              {"/[ab]/", "%x61-62", {"a", "b"}},
              {"ε", "\"\"", {""}},
              {"/a?/", "[%x61]", {"", "a"}}};
    if (recurs) {
      nodes_.push_back({.ebnf = "S", .abnf = "s", .kind = 'S'});
    }
    for (int count = 0; count < 6; ++count) {
      add_node();
    }
  }

  [[nodiscard]] std::string ebnf() const { return "%ebnf\n%split raw\nS -> " + nodes_.back().ebnf; }
  [[nodiscard]] std::string abnf() const { return "S = " + nodes_.back().abnf; }

  Strings language() {
    for (Strings known;; known = nodes_.back().strings) {
      for (Node &node : nodes_) {
        node.strings = node.kind == 'S' ? known : strings_of(node);
      }
      if (nodes_.back().strings == known) {
        return known;
      }
    }
  }

 private:
  static constexpr std::size_t kMany = 2 * kLongest;

  struct Node {
    std::string ebnf;
    std::string abnf;
    Strings strings;
    char kind = 0;
    std::size_t left = 0;
    std::size_t right = 0;
    std::size_t min = 0;
    std::size_t max = 0;
  };

  void add_node() {
    Node node{.kind = " |**"[random_() % 4],
              .left = random_() % 3 > 0 ? nodes_.size() - 1 : random_() % nodes_.size(),
              .right = random_() % nodes_.size(),
              .min = random_() % 5 / 2};
    node.max = random_() % 2 == 0 ? kMany : node.min + random_() % 3;
    if (random_() % 2 == 0 && node.kind != '*') {
      std::swap(node.left, node.right);
    }
    const Node &left = nodes_[node.left];
    const Node &right = nodes_[node.right];
    if (node.kind == '*') {
      const std::string max = node.max == kMany ? "" : std::to_string(node.max);
      node.ebnf = left.ebnf + '{' + std::to_string(node.min) + ',' + max + '}';
      node.abnf = '(' + std::to_string(node.min) + '*' + max + left.abnf + ')';
    } else {
      node.ebnf = '(' + left.ebnf + ' ' + node.kind + right.ebnf + ')';
      node.abnf = '(' + left.abnf + (node.kind == '|' ? " / " : " ") + right.abnf + ')';
    }
    nodes_.push_back(node);
  }

  [[nodiscard]] Strings strings_of(const Node &node) const {
    const Strings &left = nodes_[node.left].strings;
    Strings strings = node.kind == '|' ? nodes_[node.right].strings : Strings{};
    if (node.kind == '|') {
      strings.insert(left.begin(), left.end());
    } else if (node.kind == ' ') {
      strings = concatenated(left, nodes_[node.right].strings);
    } else if (node.kind == '*') {
      Strings power{""};
      for (std::size_t count = 0; count <= node.max; ++count, power = concatenated(power, left)) {
        strings.insert(count < node.min ? power.end() : power.begin(), power.end());
      }
    }
    return node.kind == 0 ? node.strings : strings;
  }

  std::mt19937 random_;
  std::vector<Node> nodes_;
};

std::vector<std::string> all_strings() {
  std::vector<std::string> strings{""};
  for (std::size_t index = 0; strings[index].size() < kLongest; ++index) {
    strings.insert(strings.end(), {strings[index] + 'a', strings[index] + 'b'});
  }
  return strings;
}

TEST(RandomOperators, AcceptTheirLanguageInEveryNotation) {
  std::size_t accepted = 0;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    RandomRule rule(seed, seed % 2 == 0);
    const Strings language = rule.language();
    accepted += language.size();
    const v1::Grammar from_abnf = read_as("abnf", rule.abnf()).grammar;
    for (const v1::Grammar &grammar :
         {as_it_stands(rule.ebnf()), from_abnf, as_it_stands(write_grammar(from_abnf))}) {
      const TestParser parser(grammar);
      for (const std::string &sentence : all_strings()) {
        ASSERT_EQ(parser.accepts(sentence), language.contains(sentence))
            << write_grammar(grammar) << rule.ebnf() << '\n'
            << sentence;
      }
    }
  }
  EXPECT_GT(accepted, 1000);
}

// Without recursion only a round that is empty could make a count infinite.
TEST(RandomOperators, HaveFiniteCountsThatWritingKeeps) {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const std::string text = RandomRule(seed, false).abnf();
    const TestParser parser(read_as("abnf", text).grammar);
    const std::string written = write_grammar(parser.grammar());
    const TestParser read_back(written);
    for (const char *sentence : {"", "a", "ab", "aaa", "abab"}) {
      ASSERT_THAT(count_of(parser, sentence), testing::MatchesRegex("[0-9]+")) << text;
      ASSERT_EQ(count_of(read_back, sentence), count_of(parser, sentence)) << text << '\n'
                                                                           << written << sentence;
    }
  }
}

}  // namespace
}  // namespace intarsia::test
