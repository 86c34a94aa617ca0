// The way back to any tree where the best cannot be had.
#include <array>
#include <string>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

// The name of the root's child under slow_best_plugin.c, or "none" if there is no tree.
std::string child_under_slow_best(std::string_view sentence, const std::string &weight = "") {
  client::Host own;
  own.load(INTARSIA_BINARY_DIR "/tests/abi/host/slow_best.so");
  const TestParser parser("S -> Best | Any " + weight +
                              "\nBest -> 'a' | 'a' 'a' | 'a' 'a' 'a' | 'a' 'a' 'a' 'a'\n"
                              "Any -> 'a' | 'a' 'a' | 'a' 'a' 'a' | 'a' 'a' 'a' 'a'",
                          "slow-best", own);
  const intarsia_limits limits{.size = sizeof limits, .timeout_seconds = 0.5};
  const std::array views{client::view(sentence)};
  const intarsia_batch batch = client::batch_of(views);
  intarsia_trees *made = nullptr;
  client::call(intarsia_parser_trees, parser.parser().get(), &batch, INTARSIA_BEST_TREE, &limits,
               &made);
  const client::Handle<intarsia_trees, intarsia_trees_free> trees(made);
  const intarsia_tree &tree = *intarsia_trees_at(made, 0);
  EXPECT_EQ(tree.outcome.verdict, INTARSIA_ACCEPTED);
  EXPECT_EQ(tree.outcome.reason == INTARSIA_REASON_NONE, tree.node_count > 0);
  return tree.node_count == 0
             ? "none"
             : intarsia_parser_node_name(parser.parser().get(), tree.nodes[1].name).data;
}

TEST(BestOrAny, GivesAnyTreeAtEachLimitOnlyWhereAllTie) {
  for (const char *sentence : {"a", "a a a", "a a a a"}) {
    EXPECT_EQ(child_under_slow_best(sentence), "Any") << sentence;
    EXPECT_EQ(child_under_slow_best(sentence, "[0.1]"), "none") << sentence;
  }
}

TEST(BestOrAny, GivesTheRestOfTheTimeToTheBest) { EXPECT_EQ(child_under_slow_best("a a"), "Best"); }

TEST(BestOrAny, IsPreferredBesideEveryExtra) {
  for (const char *split : {"text", "raw"}) {
    const TestParser parser(std::string("%ebnf\n%split ") + split +
                            "\nS -> A [0.1] | B [0.8] | C [0.1]\nA -> /x+/\nB -> /x/\nC -> 'x'");
    for (unsigned extras = 0; extras < 8; ++extras) {
      v1::ParseOptions options;
      options.set_prefer_best(true);
      options.set_tree(true);
      options.set_count((extras & 1U) != 0);
      options.set_chart((extras & 2U) != 0);
      options.set_explain((extras & 4U) != 0);
      const std::array views{client::view("x"), client::view("x x")};
      const v1::Results results = parser.parser().parse(client::batch_of(views), options);
      ASSERT_EQ(results.results(0).derivations_size(), 1);
      EXPECT_EQ(results.results(0).derivations(0).steps(0).rule(), 1U);
      EXPECT_FALSE(results.results(0).derivations(0).has_log_weight());
      EXPECT_EQ(results.results(0).derivation_count(), options.count() ? "3" : "");
      EXPECT_EQ(results.results(1).verdict(), v1::VERDICT_REJECTED);
      EXPECT_EQ(results.results(1).has_rejection(), options.explain());
    }
  }
}

}  // namespace
}  // namespace intarsia::test
