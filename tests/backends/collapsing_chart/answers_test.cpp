// Verdicts that depend on the timing of contexts, and everything that is given beside a verdict.
#include <cmath>
#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/grammars.h"
#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

// What the paths from vertex 0 to the vertex spell.
std::set<std::string> spelled_paths(const v1::Chart &chart, std::uint32_t goal) {
  std::set<std::string> forms;
  std::vector<std::pair<std::uint32_t, std::string>> open{{0, ""}};
  while (!open.empty()) {
    const auto [vertex, form] = open.back();
    open.pop_back();
    if (vertex == goal) {
      forms.insert(form);
    }
    for (const v1::Edge &edge : chart.edges()) {
      if (edge.from() == vertex) {
        open.emplace_back(edge.to(), form + edge.label());
      }
    }
  }
  return forms;
}

std::set<std::string> forms_of(const TestParser &parser, const std::string &sentence) {
  const v1::Chart chart = parser.parse(sentence, {.chart = true, .explain = true}).chart();
  EXPECT_EQ(chart.kind(), v1::CHART_KIND_FORMS);
  std::set<std::uint32_t> ends;
  for (std::uint32_t vertex = 0; vertex < chart.vertex_count(); ++vertex) {
    ends.insert(vertex);
  }
  for (const v1::Edge &edge : chart.edges()) {
    ends.erase(edge.from());
  }
  EXPECT_EQ(ends.size(), 1);
  return spelled_paths(chart, *ends.begin());
}

class EveryChart : public testing::TestWithParam<const char *> {};
INSTANTIATE_TEST_SUITE_P(Backends, EveryChart, testing::Values("acsg", "general", "acsg-basic"));

TEST_P(EveryChart, AContextMustStandAtTheTimeOfTheStep) {
  const auto accepts = [&](const std::string &rules) {
    return TestParser("S -> L R\n" + rules, GetParam()).accepts("l r");
  };
  EXPECT_TRUE(accepts("L -> 'l' [R]\nR -> ['l'] 'r'"));
  EXPECT_TRUE(accepts("L -> 'l' ['r']\nR -> [L] 'r'"));
  EXPECT_FALSE(accepts("L -> 'l' ['r']\nR -> ['l'] 'r'"));  // each needs the other to go first
  EXPECT_FALSE(accepts("L -> 'l' [R]\nR -> [L] 'r'"));      // each needs the other to go last
}

TEST_P(EveryChart, PathsAreTheFormsThatDeriveTheSentence) {
  const TestParser parser("S -> L R\nL -> 'l' [R]\nR -> 'r'", GetParam());
  EXPECT_THAT(forms_of(parser, "l r"), UnorderedElementsAre("lr", "lR", "LR", "S"));
}

TEST_P(EveryChart, AnUnknownTokenRejects) {
  const TestParser parser(kArticles, GetParam());
  EXPECT_EQ(parser.parse("an emu", {.chart = true, .explain = true}).verdict(),
            v1::VERDICT_REJECTED);
}

TEST(ChartGraph, AFormMayEndBeforeAnInsertedToken) {
  EXPECT_THAT(forms_of(TestParser("%axiom a a\n(a a, b, ε)"), "a a b"),
              UnorderedElementsAre("aab", "aaε"));
}

TEST(ChartGraph, AnUnknownTokenIsShownAsAQuestionMark) {
  EXPECT_THAT(forms_of(TestParser("%axiom a a\n(a a, b, ε)"), "a z"), ElementsAre("a?"));
}

TEST(ChartDerivations, DifferInMoreThanTheirOrder) {
  const TestParser parser("S -> S S | A\nA -> 'a' ['.'] | 'a' ['a']\nS -> '.'");
  const v1::Result result = parser.parse("a a a .", {.derivations = 10});
  EXPECT_EQ(result.derivations_size(), 5);  // the binary trees with four leaves
  for (const v1::Derivation &derivation : result.derivations()) {
    EXPECT_EQ(replay(parser.grammar(), derivation), "a a a .");
  }
  EXPECT_EQ(result.omissions_size(), 0);
}

TEST(ChartDerivations, CyclicRulesDoNotMakeTheReadOutLoop) {
  const TestParser parser("S -> A B\nA B -> B A\nB A -> A B\nA -> A [B] | 'a'\nB -> 'b'");
  const v1::Result result = parser.parse("b a", {.derivations = 2});
  ASSERT_GE(result.derivations_size(), 1);
  for (const v1::Derivation &derivation : result.derivations()) {
    EXPECT_EQ(replay(parser.grammar(), derivation), "b a");
  }
}

// The skeleton lets any letter become any other, and the forms are too many to search.
TEST(ChartDerivations, AreSampledWhereTheyCannotBeListed) {
  const TestParser parser(kAbcBySwapping);
  const v1::Result result = parser.parse(abc(30, 30, 30), {.count = true, .derivations = 2});
  ASSERT_EQ(result.derivations_size(), 1);
  EXPECT_EQ(replay(parser.grammar(), result.derivations(0)).value_or("") + ' ', abc(30, 30, 30));
  ASSERT_EQ(result.omissions_size(), 2);
  EXPECT_EQ(result.omissions(0).reason(), v1::REASON_UNSUPPORTED);
  EXPECT_EQ(parser.parse(abc(4, 4, 4), {.count = true}).derivation_count(), "1");
}

TEST(ChartExtras, CountAndBestAreGivenWithAndWithoutContexts) {
  for (const char *backend : {"acsg", "general"}) {
    const TestParser parser("S -> S S [0.5] | 'x' | 'y' ['x']", backend);
    const v1::Result free = parser.parse("x x x x", {.count = true, .best = true});
    EXPECT_EQ(free.derivation_count(), "5");
    ASSERT_EQ(free.derivations_size(), 1);
    EXPECT_NEAR(free.derivations(0).log_weight(), 3 * std::log(0.5), 1e-9);

    // Only a `y` that stands right before an `x` has a parse.
    const v1::Result bound = parser.parse("y x y x", {.count = true, .best = true});
    EXPECT_EQ(bound.derivation_count(), "5");
    ASSERT_EQ(bound.derivations_size(), 1);
    EXPECT_NEAR(bound.derivations(0).log_weight(), 3 * std::log(0.5), 1e-9);
  }
}

TEST(ChartExtras, ATwinWithAContextIsAnotherParse) {
  const TestParser parser("S -> A 'b'\nA -> 'a' [0.1] | 'a' ['b'] [0.9]");
  const v1::Result result = parser.parse("a b", {.count = true, .best = true});
  EXPECT_EQ(result.derivation_count(), "2");
  ASSERT_EQ(result.derivations_size(), 1);
  EXPECT_NEAR(result.derivations(0).log_weight(), std::log(0.9), 1e-9);
}

TEST(ChartExtras, ATreeCountsOnceHoweverManySymbolsCouldBeItsContext) {
  const TestParser parser("S -> L R\nL -> 'x' L | 'x'\nR -> [L] 'r'");
  EXPECT_EQ(parser.parse("x x x x r", {.count = true}).derivation_count(), "1");
}

TEST(ChartExtras, CountsOutgrowAWord) {
  const TestParser parser(doubling_grammar(true, false));
  EXPECT_EQ(parser.parse("1 " + repeat("0", 100), {.count = true}).derivation_count(),
            "1267650600228229401496703205376");  // 2^100
}

TEST(ChartExtras, ACycleThatCanBeTakenMakesTheCountInfinite) {
  const auto count = [](const std::string &rules) {
    return TestParser("S -> A 'b'\n" + rules).parse("a b", {.count = true}).derivation_count();
  };
  EXPECT_EQ(count("A -> 'a' | B ['b']\nB -> A"), "infinite");
  EXPECT_EQ(count("A -> 'a' | B ['a']\nB -> A"), "1");
}

TEST(ChartExtras, AreExactForInsertionsWithAnyContexts) {
  const auto count = [](const std::string &system, const std::string &sentence) {
    return TestParser(system, "general").parse(sentence, {.count = true}).derivation_count();
  };
  EXPECT_EQ(count("%axiom a\n(a, a, ε)", "a a a"), "2");
  EXPECT_EQ(count("%axiom a a\n(a a, a, ε)", "a a a"), "1");
}

TEST(ChartExplanations, AreExactForAContextFreeGrammar) {
  for (const char *backend : {"acsg", "general"}) {
    const TestParser parser("S -> 'a' S 'b' | 'c'", backend);
    const v1::Rejection rejection = parser.parse("a b", {.explain = true}).rejection();
    EXPECT_EQ(rejection.kind(), v1::REJECTION_KIND_EXACT);
    EXPECT_EQ(rejection.position(), 1);
    EXPECT_THAT(rejection.expected(), ElementsAre("a", "c"));
  }
}

TEST(ChartExplanations, GiveThePlaceWhereItFailsEvenWithoutContexts) {
  const auto rejection = TestParser(kArticles).parse("an owl a a", {.explain = true}).rejection();
  EXPECT_EQ(rejection.kind(), v1::REJECTION_KIND_EVEN_WITHOUT_CONTEXTS);
  EXPECT_EQ(rejection.position(), 3);
  EXPECT_THAT(rejection.expected(), ElementsAre("hawk", "owl"));
}

TEST(ChartExplanations, NameTheRuleWhoseContextFails) {
  const TestParser parser(kArticles);
  for (const auto &[sentence, rule] : {std::pair{"a hawk an hawk", 4}, {"an owl a owl", 5}}) {
    const v1::Rejection rejection = parser.parse(sentence, {.explain = true}).rejection();
    EXPECT_EQ(rejection.kind(), v1::REJECTION_KIND_CONTEXTS);
    EXPECT_FALSE(rejection.has_position());
    EXPECT_EQ(rejection.rule(), rule) << sentence;
  }
}

TEST(ChartExplanations, LeaveTheChartAsItWas) {
  const TestParser parser(kArticles);
  EXPECT_EQ(parser.parse("a hawk an hawk", {.chart = true, .explain = true}).chart().edges_size(),
            parser.parse("a hawk an hawk", {.chart = true}).chart().edges_size());
}

TEST(ChartExplanations, LeaveTheChartOfALongSentenceToo) {
  const v1::Result result = TestParser(kArticles).parse(repeat("a hawk", 25'000) + "an hawk",
                                                        {.chart = true, .explain = true});
  EXPECT_EQ(result.rejection().rule(), 4);
  EXPECT_GT(result.chart().vertex_count(), 50'000);
}

TEST(ChartExplanations, SayWhatIsKnownOfAWideInsertionSystem) {
  const TestParser parser("%axiom a a c\n(a a, b, ε)");
  EXPECT_EQ(parser.parse("a b a c", {.explain = true}).rejection().kind(),
            v1::REJECTION_KIND_CONTEXTS);
  const v1::Rejection rejection = parser.parse("a c", {.explain = true}).rejection();
  EXPECT_EQ(rejection.kind(), v1::REJECTION_KIND_EVEN_WITHOUT_CONTEXTS);
  EXPECT_EQ(rejection.position(), 1);
  EXPECT_THAT(rejection.expected(), ElementsAre("a", "b"));
}

TEST(ChartExplanations, NameTheInsertionWhoseContextFails) {
  const TestParser parser("%axiom a a c\n(c, x, ε)\n(a a, b, ε)\n(a c, y, ε)\n(ε, z, a a)");
  for (const auto &[sentence, rule] :
       {std::pair{"z a b a c x", 1}, {"z a a y b c x", 2}, {"a z a c y", 3}}) {
    const v1::Rejection rejection = parser.parse(sentence, {.explain = true}).rejection();
    ASSERT_TRUE(rejection.has_rule()) << sentence;
    EXPECT_EQ(rejection.rule(), rule) << sentence;
  }
}

}  // namespace
}  // namespace intarsia::test
