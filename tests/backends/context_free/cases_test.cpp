// Small grammars whose answers can be checked by eye.
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "backends/engines/context_free/context_free.h"
#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {
namespace {

using ::testing::ElementsAre;
using ::testing::UnorderedElementsAre;

TEST(ContextFree, GivesPositionsInTheCurrentForm) {
  Harness harness("S -> a E T b ; E -> ; T -> c E");
  ASSERT_TRUE(harness.accepts("a c b"));
  EXPECT_THAT(harness.first(9), ElementsAre(Derivation{{0, 0}, {1, 1}, {2, 1}, {1, 2}}));
}

TEST(ContextFree, CountsBeyondAMachineWord) {
  Harness harness("S -> S S | a");
  ASSERT_TRUE(harness.accepts(repeat("a", 101)));
  EXPECT_EQ(harness.count(), "896519947090131496687170070074100632420837521538745909320");
}

TEST(ContextFree, CountsInfinitelyOnlyThroughAUsableCycle) {
  Harness harness("S -> a | L c | b ; L -> L | a");
  ASSERT_TRUE(harness.accepts("a"));
  EXPECT_EQ(harness.count(), "1");
  ASSERT_TRUE(harness.accepts("a c"));
  EXPECT_EQ(harness.count(), "infinite");
}

TEST(ContextFree, CountsTheHeaviestOfDuplicatesOnce) {
  Harness harness("S -> a [0.1] | a [0.5] | a [0.5]");
  ASSERT_TRUE(harness.accepts("a"));
  EXPECT_EQ(harness.count(), "1");
  EXPECT_THAT(harness.best(9), ElementsAre(Derivation{{1, 0}}));
}

TEST(ContextFree, ExpectsNoTokenThatLeadsNowhere) {
  Harness harness("S -> a | a b Undefined | a c Endless | a d ; Endless -> c Endless");
  ASSERT_FALSE(harness.accepts("a c c"));
  EXPECT_EQ(harness.explain(), (Explanation{1, {harness.notation.id("d")}, true}));
}

TEST(ContextFree, ExpectsNothingOfAnEmptyLanguage) {
  Harness harness("S -> a S");
  ASSERT_FALSE(harness.accepts("a a"));
  EXPECT_EQ(harness.explain(), (Explanation{0, {}, false}));
}

TEST(ContextFree, ChartsTheConstituentsOfCompleteParses) {
  Harness harness("S -> A b c | B b d ; A -> a ; B -> a");
  ASSERT_TRUE(harness.accepts("a b c"));
  const Recording chart = harness.record(&Parser::chart);
  EXPECT_EQ(chart.vertex_count, 4);
  EXPECT_THAT(chart.edges, UnorderedElementsAre(Edge{"S", 0, 3}, Edge{"A", 0, 1}));
}

TEST(ContextFree, ChartsWhatWasFoundBeforeAFailure) {
  Harness harness("S -> A b c | B b d ; A -> a ; B -> a");
  ASSERT_FALSE(harness.accepts("a d"));
  const Recording chart = harness.record(&Parser::chart);
  EXPECT_EQ(chart.vertex_count, 3);
  EXPECT_THAT(chart.edges, UnorderedElementsAre(Edge{"A", 0, 1}, Edge{"B", 0, 1}));
  EXPECT_EQ(harness.explain().position, 1);
}

TEST(ContextFree, PrefersAnUnconditionalProduction) {
  Harness harness("S -> a [9] | a | b");
  Cfg cfg = drop_contexts(harness.rules, harness.rules.rules(), harness.budget);
  cfg.productions[0].conditional = cfg.productions[2].conditional = true;
  const auto grammar = compile(cfg, harness.grammar_budget);
  harness.parser = grammar->new_parser(harness.budget);

  ASSERT_TRUE(harness.accepts("a"));
  EXPECT_FALSE(harness.parser->parts().conditional);
  EXPECT_THAT(harness.first(9), ElementsAre(Derivation{{1, 0}}));
  ASSERT_TRUE(harness.accepts("b"));
  EXPECT_TRUE(harness.parser->parts().conditional);
}

TEST(ContextFree, TakesNonterminalsOfTheCallersOwn) {
  Harness harness("S -> a");
  const Sentence twice(2, harness.rules.start());
  Cfg cfg = drop_contexts(harness.rules, harness.rules.rules(), harness.budget);
  cfg.start = cfg.add_nonterminal();
  cfg.add({.head = cfg.start, .body = twice});
  const auto grammar = compile(cfg, harness.grammar_budget);
  harness.parser = grammar->new_parser(harness.budget);

  EXPECT_FALSE(harness.accepts("a"));
  ASSERT_TRUE(harness.accepts("a a"));
  EXPECT_EQ(harness.parser->parts().constituents.size(), 3);
  EXPECT_THAT(harness.record(&Parser::chart).edges,
              UnorderedElementsAre(Edge{"S", 0, 1}, Edge{"S", 1, 2}));
}

}  // namespace
}  // namespace intarsia::context_free::test
