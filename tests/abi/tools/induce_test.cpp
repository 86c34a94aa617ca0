// Reading an insertion system off dependency trees.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

// A word for each letter, which is its tag. A negative head stands for none.
std::string tree_of(const std::string &tags, const std::vector<int> &heads) {
  std::string text;
  for (std::size_t i = 0; i < tags.size(); ++i) {
    text += std::to_string(i + 1) + "\tw\t_\t_\t" + tags[i] + "\t_\t" +
            (heads[i] < 0 ? "_" : std::to_string(heads[i])) + "\t_\t_\t_\n";
  }
  return text + '\n';
}

// By the definition: no arc, the root's from 0 included, has just one end inside another.
bool has_crossing_arcs(const std::vector<int> &heads) {
  const auto count = static_cast<int>(heads.size());
  for (int a = 1; a <= count; ++a) {
    for (int b = 1; b <= count; ++b) {
      const auto [a_first, a_last] = std::minmax(a, heads[a - 1]);
      const auto [b_first, b_last] = std::minmax(b, heads[b - 1]);
      if (a_first < b_first && b_first < a_last && a_last < b_last) {
        return true;
      }
    }
  }
  return false;
}

// Each word hangs on one that was placed before it.
std::vector<int> random_heads(int count, unsigned seed) {
  std::mt19937 random(seed);
  std::vector<int> order;
  for (int word = 1; word <= count; ++word) {
    order.insert(order.begin() + static_cast<int>(random() % word), word);
  }
  std::vector<int> heads(count);
  for (int placed = 1; placed < count; ++placed) {
    heads[order[placed] - 1] = order[random() % placed];
  }
  return heads;
}

v1::Induced induce_with(const std::string &treebank, bool smooth,
                        const intarsia_limits *limits = nullptr) {
  const intarsia_induce_options options{sizeof options, limits, INTARSIA_COLUMN_XPOS,
                                        smooth ? 1 : 0};
  client::Buffer induced;
  client::call(intarsia_grammar_induce_with, "test", client::view(treebank), &options,
               induced.out());
  return induced.as<v1::Induced>();
}

v1::Grammar smoothed(const std::string &treebank) { return induce_with(treebank, true).grammar(); }

v1::Derivation best_derivation(const TestParser &parser, const std::string &sentence) {
  const v1::Result result = parser.parse(sentence, {.best = true});
  EXPECT_EQ(result.derivations_size(), 1) << sentence;
  return result.derivations().empty() ? v1::Derivation() : result.derivations(0);
}

std::string copies(const std::string &text, int count) {
  std::string all;
  for (; count > 0; --count) {
    all += text;
  }
  return all;
}

// A tree of one word for each of so many tags.
std::string trees_of_different_tags(int count) {
  std::string text;
  for (int tag = 0; tag < count; ++tag) {
    text += "1\tw\t_\t_\tT" + std::to_string(tag) + "\t_\t0\t_\t_\t_\n\n";
  }
  return text;
}

TEST(Induce, InsertsDependentsBreadthFirst) {
  // d a N V p M r: V is the root, and N and M have the other words.
  const v1::Induced induced = induce(tree_of("daNVpMr", {3, 3, 4, 0, 6, 4, 6}));
  EXPECT_EQ(write_grammar(induced.grammar()),
            "%markers '<s>' '</s>'\n"
            "%axiom '<s>' 'N' 'V' 'M' '</s>' [1.0]\n"
            "('<s>', 'd' 'a', 'N') [1.0]\n"
            "('M', 'r', '</s>') [1.0]\n"
            "('V', 'p', 'M') [1.0]\n");
  EXPECT_EQ(induced.trees_used(), 1);
  EXPECT_EQ(induced.skipped_size(), 0);
}

TEST(Induce, WeighsByShareOfTreesAndOfGaps) {
  const std::string with_article = tree_of("dNV", {2, 3, 0});
  EXPECT_EQ(write_grammar(induce(with_article + with_article + tree_of("NV", {2, 0}) +
                                 tree_of("aNVN", {2, 3, 0, 3}))
                              .grammar()),
            "%markers '<s>' '</s>'\n"
            "%axiom '<s>' 'N' 'V' '</s>' [0.75]\n"
            "%axiom '<s>' 'N' 'V' 'N' '</s>' [0.25]\n"
            "('<s>', 'a', 'N') [0.25]\n"
            "('<s>', 'd', 'N') [0.5]\n");
}

TEST(Induce, SkipsWhatIsNoProjectiveTreeAndSaysWhy) {
  const v1::Induced induced =
      induce("# sent_id = loop\n" + tree_of("xxxx", {0, 3, 4, 3}) + tree_of("xx", {0, 0}) +
             tree_of("xxx", {3, 0, 2}) + tree_of("x", {-1}) + tree_of("x_", {0, 1}) +
             tree_of("x", {1}) + tree_of("V", {0}));
  std::vector<std::string> skipped;
  for (const v1::Diagnostic &diagnostic : induced.skipped()) {
    skipped.push_back(diagnostic.text());
  }
  using testing::ContainsRegex;
  EXPECT_THAT(skipped,
              testing::ElementsAre(
                  ContainsRegex("^test:4: warning: .*loop.*cycle.*word 3"),
                  ContainsRegex("^test:8: .*more than one root"),
                  ContainsRegex("^test:12: .*not projective"), ContainsRegex("^test:14: .*no HEAD"),
                  ContainsRegex("^test:17: .*no XPOS"), ContainsRegex("^test:19: .*cycle")));
  EXPECT_EQ(induced.trees_used(), 1);
  EXPECT_EQ(induced.grammar().symbols_size(), 3);
}

TEST(Induce, UsesExactlyTheProjectiveTreesAndDerivesTheirSentences) {
  const std::string projective = tree_of("V", {0});
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::vector<int> heads = random_heads(5, seed);
    const std::string tree = tree_of("abcde", heads);
    const v1::Induced induced = induce(projective + tree);
    const bool crosses = has_crossing_arcs(heads);
    ASSERT_EQ(induced.skipped_size(), crosses ? 1 : 0) << tree;
    ASSERT_EQ(language(induced.grammar(), 7).contains("<s> a b c d e </s>"), !crosses) << tree;
  }
}

TEST(Induce, TakesADeepTreeOnASmallStack) {
  constexpr int kDepth = 200'000;
  std::vector<int> heads(kDepth);
  std::iota(heads.begin(), heads.end(), 0);
  const std::string chain = tree_of(std::string(kDepth, 'x'), heads);
  on_small_stack([&] { EXPECT_EQ(induce(chain).grammar().rules_size(), 1); });
}

TEST(Induce, FailsWithoutATreeOrOnAMalformedLine) {
  for (const auto &[treebank, pattern] :
       {std::pair<std::string, const char *>{"# nothing\n", "^test: error: .*no sentences"},
        {tree_of("xx", {2, 1}), "^test:1: error: .*cycle.*every tree was skipped"},
        {tree_of("x", {0}) + "oops\n", "^test:3:1: error: .*10 fields"}}) {
    const std::string contents = treebank;
    const client::Error error = error_of([&] { induce(contents); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_INPUT);
    EXPECT_THAT(error.what(), testing::ContainsRegex(pattern));
  }
  EXPECT_EQ(error_of([] { induce("", INTARSIA_COLUMN_NONE); }).status(), INTARSIA_INVALID_ARGUMENT);
}

TEST(Induce, RefusesATokenThatIsTooLongForAName) {
  const std::string word = "1\tw\t_\t_\t" + std::string(65'537, 'x') + "\t_\t0\t_\t_\t_";
  const client::Error error = error_of([&] { induce(word); });
  EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(error.what(), testing::ContainsRegex("^test:1: .*65536 bytes"));
}

TEST(Induce, StopsAtALimit) {
  const std::string treebank = trees_of_different_tags(5000);
  const intarsia_limits memory{.size = sizeof memory, .max_memory_bytes = 1 << 20};
  const intarsia_limits time{.size = sizeof time, .timeout_seconds = 1e-9};
  for (const intarsia_limits *limits : {&memory, &time}) {
    EXPECT_EQ(error_of([&] { induce_with(treebank, false, limits); }).status(), INTARSIA_STOPPED);
    EXPECT_EQ(error_of([&] { induce_with(trees_of_different_tags(40), true, limits); }).status(),
              INTARSIA_STOPPED);
  }
  EXPECT_EQ(induce_with(trees_of_different_tags(5), true, &memory).trees_used(), 5);
}

// The outcomes are V once and nothing twice. So P(V | <s>) = P(V | </s>) = 5/12 and P(V | V) = 1/6,
// which make P(V | <s>, </s>) = (1 + 50/99) / 2, and P(nothing) = (1 + 7/9) / 2 on either side of
// V.
// In a shuffle, Q(V | <s>) = Q(</s> | V) = 3/4.
TEST(Smooth, WeighsADerivationByItsProbability) {
  const TestParser parser(smoothed(tree_of("V", {0})));
  EXPECT_EQ(parser.grammar().rules_size(), 4);
  EXPECT_NEAR(best_derivation(parser, "").log_weight(), std::log(49.0 / 198 * 4), 1e-12);
  EXPECT_NEAR(best_derivation(parser, "V").log_weight(),
              std::log(149.0 / 198 * 64 / 81 * 16 / 9 * 1.3), 1e-12);
}

// With Q put back and the bonus taken off, the weights of all derivations of all sentences add up
// to 1. Those of more than five tokens have little of that.
TEST(Smooth, IsADistributionOverDerivations) {
  const TestParser parser(smoothed(copies(tree_of("NV", {2, 0}) + tree_of("V", {0}), 50)));
  const std::map<std::string, double> shuffled = {
      {"|N", 25.4 / 102}, {"|V", 75.8 / 102}, {"||", 0.8 / 102},
      {"NN", 0.4 / 52},   {"NV", 25.8 / 52},  {"N|", 25.8 / 52},
      {"VN", 25.4 / 102}, {"VV", 0.8 / 102},  {"V|", 75.8 / 102}};
  double total = 0;
  for (const std::string &sentence : all_sentences(grammar_from("%axiom N V"), 5)) {
    std::string form = '|' + sentence + '|';
    std::erase(form, ' ');
    double factor = std::pow(1.3, 2 - std::ssize(form));
    for (std::size_t at = 0; at + 1 < form.size(); ++at) {
      factor *= shuffled.at(form.substr(at, 2));
    }
    const v1::Result result = parser.parse(sentence, {.derivations = 100, .best = true});
    for (const v1::Derivation &derivation : result.derivations()) {
      total += factor * std::exp(derivation.log_weight());
    }
  }
  EXPECT_NEAR(total, 1, 1e-4);
}

TEST(Smooth, FillsAGapFirstByItsShallowestWordAndTheRightmostAmongEquals) {
  const TestParser parser(smoothed(copies(tree_of("daNVpMr", {3, 3, 4, 0, 6, 4, 6}), 20)));
  const v1::Derivation derivation = best_derivation(parser, "d a N V p M r");
  std::string order;
  for (const v1::Step &step : derivation.steps()) {
    const v1::Rule &rule = parser.grammar().rules(static_cast<int>(step.rule()));
    order += parser.grammar().symbols(static_cast<int>(rule.replacement(0))).name();
  }
  EXPECT_EQ(order, "VNadMpr");
}

TEST(Smooth, AcceptsEveryOrderAndPrefersTheOneSeen) {
  const TestParser parser(smoothed(copies(tree_of("NVad", {2, 0, 4, 2}), 5)));
  const double seen = best_derivation(parser, "N V a d").log_weight();
  EXPECT_GT(seen, 0);
  for (std::string tags = "NVad"; std::ranges::next_permutation(tags).found;) {
    const std::string sentence{tags[0], ' ', tags[1], ' ', tags[2], ' ', tags[3]};
    EXPECT_LT(best_derivation(parser, sentence).log_weight(), seen) << sentence;
  }
  EXPECT_FALSE(parser.accepts("N V x"));
}

TEST(Smooth, UsesTreesThatAreNotProjectiveButNoCycles) {
  const v1::Induced induced = induce_with(tree_of("xyz", {3, 0, 2}) + tree_of("xx", {2, 1}), true);
  EXPECT_EQ(induced.trees_used(), 1);
  EXPECT_EQ(induced.skipped_size(), 1);
}

TEST(Smooth, NumbersItsRulesByTheirNames) {
  const std::string one = tree_of("NV", {2, 0});
  const std::string other = tree_of("Vad", {0, 3, 1});
  const auto outline_without_weights = [](v1::Grammar grammar) {
    for (v1::Rule &rule : *grammar.mutable_rules()) {
      rule.clear_weight();
    }
    grammar.mutable_axioms(0)->clear_weight();
    return outline(grammar);
  };
  EXPECT_EQ(outline_without_weights(smoothed(one + other)),
            outline_without_weights(smoothed(other + one)));
}

TEST(Smooth, TakesAMarkerAsAToken) {
  const TestParser parser(smoothed("1\tw\t_\t_\t</s>\t_\t0\t_\t_\t_\n"));
  EXPECT_EQ(parser.grammar().rules_size(), 2);
  EXPECT_TRUE(parser.accepts("</s> </s> </s>"));
}

TEST(Smooth, RefusesAColumnOfManyTokensAtTheFirstTooMany) {
  const client::Error error = error_of([] { smoothed(trees_of_different_tags(500)); });
  EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(error.what(), testing::ContainsRegex("^test:201: .*more than 100 different tokens"));
}

}  // namespace
}  // namespace intarsia::test
