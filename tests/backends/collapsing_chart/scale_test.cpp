// How the chart grows, and what it does at its limits. Size is checked through vertex counts and
// memory limits, never through time.
#include <bit>
#include <cstddef>
#include <cstdint>
#include <set>
#include <sstream>
#include <string>
#include <utility>

#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/grammars.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

intarsia_limits mebibytes(std::uint64_t count) {
  return {.size = sizeof(intarsia_limits), .max_memory_bytes = count << 20};
}

std::uint32_t vertex_count(const TestParser &parser, const std::string &sentence) {
  const v1::Result result = parser.parse(sentence, {.chart = true});
  EXPECT_EQ(result.verdict(), v1::VERDICT_ACCEPTED);
  return result.chart().vertex_count();
}

void expect_derived(const TestParser &parser, const std::string &sentence,
                    const intarsia_limits &limits) {
  const v1::Result result = parser.parse(sentence, {.derivations = 1}, &limits);
  ASSERT_EQ(result.derivations_size(), 1);
  parser.parser().verify(sentence, result.derivations(0));
}

TEST(ChartGrowth, IsLinearOnThePapersProblemGrammars) {
  for (const auto &[left, right] : {std::pair{true, false}, {false, true}, {true, true}}) {
    const TestParser parser(doubling_grammar(left, right), "acsg");
    const auto vertices = [&, left = left, right = right](std::size_t zeros) {
      return vertex_count(parser, (left ? "1 " : "") + repeat("0", zeros) + (right ? "1" : ""));
    };
    EXPECT_LE(vertices(200), 12 * vertices(20));
  }
}

TEST(ChartGrowth, DoublesWithEachTokenInTheBasicAlgorithm) {
  const TestParser parser(doubling_grammar(true, false), "acsg-basic");
  for (std::size_t zeros = 1; zeros <= 10; ++zeros) {
    const std::size_t between_tokens = zeros + 2;
    EXPECT_EQ(vertex_count(parser, "1 " + repeat("0", zeros)) - between_tokens, (2U << zeros) - 2);
  }
}

TEST(ChartScale, DecidesEqualRunsOfFifty) {
  const intarsia_limits limits = mebibytes(64);
  for (const char *grammar : {kAbcBySwapping, kAbcByContexts, kAbcByMovingTerminals}) {
    SCOPED_TRACE(grammar);
    const TestParser parser(grammar);
    expect_derived(parser, abc(50, 50, 50), limits);
    for (const std::string &miss : {abc(50, 49, 51), abc(50, 51, 49), abc(50, 50, 49)}) {
      EXPECT_EQ(parser.recognize(miss, &limits).verdict, INTARSIA_REJECTED);
    }
  }
}

TEST(ChartScale, DecidesPowersOfTwo) {
  const TestParser parser(kPowersOfTwo);
  for (std::size_t count = 1; count <= 33; ++count) {
    EXPECT_EQ(parser.accepts(bracketed_as(count)), std::has_single_bit(count)) << count;
  }
  expect_derived(parser, bracketed_as(64), mebibytes(64));
}

// From its last token this chart is exponential, so it is built from the first and turned round.
TEST(ChartScale, WorksFromTheCheaperEnd) {
  const TestParser parser(kMirroredCopy);
  const std::string word = repeat("a b b a a b a", 4);
  expect_derived(parser, word + word, mebibytes(32));
  EXPECT_FALSE(parser.accepts(word + "a " + word + "b"));

  const v1::Chart chart = parser.parse(word + word, {.chart = true}).chart();
  std::set<std::uint32_t> reached{0};
  std::istringstream tokens(word + word);
  for (std::string token; tokens >> token;) {
    std::set<std::uint32_t> next;
    for (const v1::Edge &edge : chart.edges()) {
      if (edge.label() == token && reached.contains(edge.from())) {
        next.insert(edge.to());
      }
    }
    reached = next;
  }
  EXPECT_EQ(reached, std::set{chart.vertex_count() - 1});
}

// With contexts ignored this grammar derives almost any tree, and that forest would not fit.
TEST(ChartScale, DoesWithoutADenseForest) {
  const TestParser parser(kPowersOfTwo);
  const intarsia_limits limits = mebibytes(32);
  expect_derived(parser, bracketed_as(512), limits);
  EXPECT_EQ(parser.recognize(bracketed_as(511), &limits).verdict, INTARSIA_REJECTED);
}

// Here the forest is dense too, but the chart without it is cubic, and is given up.
TEST(ChartScale, FallsBackOnADenseForest) {
  const TestParser parser("S -> S S | 'a' | 'b' ['a']");
  expect_derived(parser, "b " + repeat("a", 200), mebibytes(64));
  EXPECT_FALSE(parser.accepts(repeat("a", 200) + "b"));
}

// A quadratic chart would not fit the limit, nor a recursion the stack.
TEST(ChartScale, DerivesLongSentencesOnASmallStack) {
  const intarsia_limits limits = mebibytes(128);
  on_small_stack([&] {
    expect_derived(TestParser(kArticles), repeat("an owl a hawk", 5000), limits);
    expect_derived(TestParser(doubling_grammar(true, false)), "1 " + repeat("0", 20000), limits);
    expect_derived(TestParser(doubling_grammar(false, true)), repeat("0", 20000) + "1", limits);
    expect_derived(TestParser("%axiom a a b b\n(a a, a b, b b)"), abc(10000, 10000, 0), limits);
  });
}

TEST(ChartLimits, TheBasicAlgorithmRunsOutAndGoesOn) {
  const TestParser parser(doubling_grammar(true, false), "acsg-basic");
  const std::string hard = "0 1 " + repeat("0", 60);
  const intarsia_limits small = mebibytes(8);
  EXPECT_EQ(parser.recognize(hard, &small).reason, INTARSIA_REASON_MEMORY_LIMIT);
  EXPECT_EQ(parser.recognize("1 0", &small).verdict, INTARSIA_ACCEPTED);
  const intarsia_limits brief{.size = sizeof(intarsia_limits), .timeout_seconds = 0.01};
  EXPECT_EQ(parser.recognize(hard, &brief).reason, INTARSIA_REASON_TIME_LIMIT);
}

TEST(ChartLimits, NeverChangeAVerdictWhileTwoChartsTakeTurns) {
  const TestParser parser(kMirroredCopy);
  const std::string word = repeat("a b b a a b a", 4);
  std::set<intarsia_verdict> verdicts;
  for (std::uint64_t bytes = 1 << 19; bytes <= 1 << 25; bytes += bytes / 2) {
    const intarsia_limits limits{.size = sizeof(intarsia_limits), .max_memory_bytes = bytes};
    verdicts.insert(parser.recognize(word + word, &limits).verdict);
  }
  EXPECT_EQ(verdicts, (std::set<intarsia_verdict>{INTARSIA_ACCEPTED, INTARSIA_UNDECIDED}));
}

TEST(ChartLimits, NeverChangeAVerdict) {
  const TestParser parser(kAbcBySwapping);
  std::size_t undecided = 0;
  for (std::uint64_t bytes = 1 << 10; bytes <= 1 << 22; bytes += bytes / 4) {
    const intarsia_limits limits{.size = sizeof(intarsia_limits), .max_memory_bytes = bytes};
    const v1::Result member = parser.parse(abc(9, 9, 9), {.derivations = 2}, &limits);
    EXPECT_NE(member.verdict(), v1::VERDICT_REJECTED);
    EXPECT_NE(parser.parse(abc(9, 8, 10), {.explain = true}, &limits).verdict(),
              v1::VERDICT_ACCEPTED);
    undecided += member.verdict() == v1::VERDICT_UNDECIDED ? 1 : 0;
  }
  EXPECT_GT(undecided, 0);
}

}  // namespace
}  // namespace intarsia::test
