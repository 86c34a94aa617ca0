// Long sentences and large grammars. Work is measured in the budget's own units, never in time.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <ostream>
#include <random>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "intarsia/intarsia.h"
#include "proto/base/budget.h"
#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {
namespace {

constexpr std::uint64_t kNoByteLimit = std::numeric_limits<std::uint64_t>::max();

// The sentences are `before` n times, `middle`, then `after` n times.
struct Family {
  const char *name;
  const char *grammar;
  const char *before;
  const char *middle;
  const char *after;
};

std::ostream &operator<<(std::ostream &out, const Family &family) { return out << family.name; }

// Counts how often the budget looks at the clock.
class WorkMeter {
 public:
  explicit WorkMeter(Budget &budget) {
    const auto look = [](void *counter) -> intarsia_reason {
      ++*static_cast<std::size_t *>(counter);
      return INTARSIA_REASON_NONE;
    };
    budget.begin(kNoByteLimit, look, &looks_);
  }

  [[nodiscard]] std::size_t looks() const { return looks_; }

 private:
  std::size_t looks_ = 0;
};

// For a verdict, a count and a derivation.
std::size_t work_to_parse(const Family &family, std::size_t n) {
  Harness harness(family.grammar);
  WorkMeter meter(harness.budget);
  EXPECT_TRUE(
      harness.accepts(repeat(family.before, n) + family.middle + " " + repeat(family.after, n)));
  EXPECT_EQ(harness.count(), "1");
  EXPECT_TRUE(harness.replays(harness.first(1).at(0)));
  return meter.looks();
}

class Deterministic : public ::testing::TestWithParam<Family> {};

TEST_P(Deterministic, TakesLinearWork) {
  EXPECT_LE(work_to_parse(GetParam(), 30'000), 15 * work_to_parse(GetParam(), 3'000));
}

INSTANTIATE_TEST_SUITE_P(
    ContextFree, Deterministic,
    ::testing::Values(
        Family{"Nest", "S -> a S b | ", "a", "", "b"},
        Family{"LeftList", "S -> S a | a", "a", "", ""},
        Family{"RightList", "S -> a S | a", "a", "", ""},
        Family{"ListThroughUnits", "S -> a T | a ; T -> U ; U -> S", "a", "", ""},
        Family{"ListWithOptionalRest", "S -> a R ; R -> , S | ", "a ,", "a", ""},
        Family{"ListWithNullableTail", "S -> a S E | a ; E -> b | ", "a", "", ""},
        Family{"ListBeyondLookahead", "S -> L a b ; L -> a M | a ; M -> L", "a", "b", ""},
        Family{"ListBeforeAnEmptySymbol", "S -> L , end ; L -> k , L E | k ; E ->", "k ,", "end",
               ""},
        Family{"ListBeforeOptions", "S -> L , end ; L -> k , L E F | k ; E -> e | ; F -> f |",
               "k ,", "end", ""},
        Family{"ListBeforeALongerRule", "S -> L , end ; L -> k , L | k , L else | k", "k ,", "end",
               ""},
        Family{"ListUnderABlockedTail", "S -> L ; L -> k , L E | m L T | k ; E -> ; T -> , end |",
               "", "m k", ", k"},
        Family{"Arithmetic", "S -> S + T | T ; T -> T * F | F ; F -> ( S ) | x", "x * ( x + x ) +",
               "x", ""},
        Family{"RightArithmetic", "S -> T + S | T ; T -> F * T | F ; F -> ( S ) | x", "x * x + (",
               "x", ")"}),
    ::testing::PrintToStringParamName());

// Each vertex has the readings a, b and c, and `b_span` is the length of the second.
struct LatticeFamily {
  const char *name;
  const char *grammar;
  std::uint32_t b_span;
};

std::ostream &operator<<(std::ostream &out, const LatticeFamily &family) {
  return out << family.name;
}

// For a verdict, a derivation and the best one.
std::size_t work_to_parse(const LatticeFamily &family, std::uint32_t length) {
  Harness harness(family.grammar);
  std::vector<Reading> readings;
  for (std::uint32_t vertex = 0; vertex < length; ++vertex) {
    for (const std::string name : {"a", "b", "c"}) {
      readings.push_back({.from = vertex,
                          .to = std::min(length, vertex + (name == "b" ? family.b_span : 1)),
                          .terminal = harness.notation.id(name),
                          .log_weight = name == "c" ? 0 : -1.0});
    }
  }
  WorkMeter meter(harness.budget);
  EXPECT_TRUE(harness.accepts(readings, length));
  for (const auto extra : {&Parser::derivations, &Parser::best_derivations}) {
    const Recording found = harness.record(extra, std::size_t{1});
    EXPECT_TRUE(harness.log_weight(found.derivations.at(0), found.paths.at(0)).has_value());
  }
  return meter.looks();
}

class DeterministicOverALattice : public ::testing::TestWithParam<LatticeFamily> {};

TEST_P(DeterministicOverALattice, TakesLinearWork) {
  EXPECT_LE(work_to_parse(GetParam(), 20'000), 15 * work_to_parse(GetParam(), 2'000));
}

INSTANTIATE_TEST_SUITE_P(
    ContextFree, DeterministicOverALattice,
    ::testing::Values(
        LatticeFamily{"LeftList", "S -> S X | X ; X -> a | b | c", 1},
        LatticeFamily{"RightList", "S -> X S | X ; X -> a | b | c", 3},
        LatticeFamily{"ListWhoseEndIsAlwaysRead", "S -> L c ; L -> a L | b L | a | b", 1},
        LatticeFamily{"ListOfUnequalReadings", "S -> L c ; L -> a L | b L | a | b", 100},
        LatticeFamily{"ListWithATail", "S -> L c ; L -> X L E | X ; X -> a | b ; E -> e |", 2},
        LatticeFamily{"Automaton", "S -> P c ; P -> a P | b Q ; Q -> a Q | b R | ; R -> a Q |", 2}),
    ::testing::PrintToStringParamName());

TEST(ContextFreeScale, CompilesWithinTheLimitsOfItsBudget) {
  std::string text;
  for (int i = 0; i < 5'000; ++i) {
    text.append("S -> w").append(std::to_string(i)).append(" S ; ");
  }
  const Harness harness(text + "S -> a");
  Budget budget;
  budget.begin(harness.grammar_budget.held() / 2, nullptr, nullptr);
  EXPECT_THROW(compile(harness.rules, budget), LimitReached);
  budget.begin(
      kNoByteLimit, [](void *) -> intarsia_reason { return INTARSIA_REASON_CANCELLED; }, nullptr);
  EXPECT_THROW(compile(harness.rules, budget), LimitReached);
  EXPECT_EQ(budget.held(), 0);
}

TEST(ContextFreeScale, StaysExactWhenUnlikeTokensShareAClass) {
  constexpr int kWords = 3'000;
  std::string text;
  for (int i = 0; i < kWords; ++i) {
    const std::string n = std::to_string(i);
    text.append("S -> A").append(n).append(" y").append(n).append(" ; ");
    text.append("A").append(n).append(" -> x").append(n).append(" ; ");
  }
  Harness harness(text);
  for (int i = 0; i < kWords; ++i) {
    const std::string n = std::to_string(i);
    ASSERT_EQ(harness.accepts("x7 y" + n), i == 7) << n;
    ASSERT_EQ(harness.accepts("x" + n + " y7"), i == 7) << n;
  }
  EXPECT_EQ(harness.explain(), (Explanation{1, {harness.notation.id("y2999")}, false}));
}

// Each word may be left out, and every other one is.
std::size_t memory_for_optional_words(int count, bool nested) {
  std::string words;
  std::string rules = nested ? "S -> R0 end ; " : "S ->";
  std::string options;
  for (int i = 0; i < count; ++i) {
    const std::string n = std::to_string(i);
    if (nested) {
      rules.append("R").append(n).append(" -> O").append(n);
      rules.append(i + 1 < count ? " R" + std::to_string(i + 1) : "").append(" ; ");
    } else {
      rules.append(" O").append(n).append(i + 1 < count ? "" : " end ; ");
    }
    options.append("O").append(n).append(" -> w").append(n).append(" | ; ");
    words.append(i % 2 == 0 ? "w" + n + " " : "");
  }
  Harness harness(rules + options);
  EXPECT_FALSE(harness.accepts(words + "w1 end"));
  EXPECT_THAT(harness.explain().expected,
              ::testing::UnorderedElementsAre(harness.notation.id("w" + std::to_string(count - 1)),
                                              harness.notation.id("end")));
  EXPECT_TRUE(harness.accepts(words + "end"));
  EXPECT_EQ(harness.count(), "1");
  return harness.budget.held();
}

TEST(ContextFreeScale, TakesLinearMemoryForARunOfOptionalWords) {
  for (const bool nested : {false, true}) {
    EXPECT_LE(memory_for_optional_words(10'000, nested),
              15 * memory_for_optional_words(1'000, nested));
  }
}

TEST(ContextFreeScale, FindsOneTreeAmongCyclesForAboutTheWorkOfTheVerdict) {
  for (const std::size_t length : {60, 300}) {
    Harness harness("S -> S S | T | a ; T -> S E | T T S ; E -> E E |");
    const Sentence tokens = harness.notation.tokens(repeat("a", length));
    const auto work = [&](Goal goal) {
      WorkMeter meter(harness.budget);
      for (std::size_t pass = 0; pass < 600 / length; ++pass) {
        harness.parser->prepare(goal);
        EXPECT_TRUE(harness.accepts(tokens));
        EXPECT_TRUE(goal == Goal::kVerdict || harness.replays(harness.first(1).at(0)));
      }
      return meter.looks();
    };
    EXPECT_LE(work(Goal::kOneDerivation), 3 * (work(Goal::kVerdict) + 1)) << length;
  }
}

TEST(ContextFreeScale, FollowsALongChainOfUnitRules) {
  constexpr int kLinks = 50'000;
  std::string text = "S -> N0 ; ";
  for (int i = 0; i < kLinks; ++i) {
    text.append("N").append(std::to_string(i)).append(" -> N").append(std::to_string(i + 1));
    text.append(" ; ");
  }
  Harness harness(text + "N" + std::to_string(kLinks) + " -> a | ");
  for (const char *sentence : {"a", ""}) {
    ASSERT_TRUE(harness.accepts(sentence));
    EXPECT_EQ(harness.count(), "1");
    EXPECT_TRUE(harness.replays(harness.best(1).at(0)));
  }
}

// Blanks belong to either side, and lists recurse to the right, so columns stay live for a while.
TEST(ContextFreeScale, FreesTheColumnsThatAVerdictIsDoneWith) {
  const std::string grammar =
      "S -> S Item | ; Item -> W x W | W ( S ) W | L , end ; W -> W _ | ; L -> k , L | k";
  const std::vector<std::string> items{"x", "_ x _ _", repeat("k ,", 40) + "end", "_ _ ( ) _"};
  std::mt19937 random(1);  // NOLINT(bugprone-random-generator-seed): the text is to be the same
  std::string text;
  std::size_t depth = 0;
  for (int i = 0; i < 3'000; ++i) {
    text.append(items[random() % items.size()]).append(" ");
    const bool opens = depth == 0 || random() % 2 == 0;
    text.append(opens ? "( " : ") ");
    depth = opens ? depth + 1 : depth - 1;
  }
  Harness harness(grammar);
  EXPECT_TRUE(harness.accepts(text + repeat(")", depth)));
  EXPECT_LE(harness.budget.held(), 32 * harness.tokens.size());
  EXPECT_FALSE(harness.accepts(text + repeat(")", depth + 1)));
  EXPECT_EQ(harness.explain().position, harness.tokens.size() - 1);
  EXPECT_THAT(
      harness.record(&Parser::chart).edges,
      ::testing::Contains(Edge{"S", 0, static_cast<std::uint32_t>(harness.tokens.size() - 1)}));
  EXPECT_FALSE(harness.accepts(text + "( " + repeat(")", depth)));
  EXPECT_EQ(harness.explain().position, harness.tokens.size());
}

TEST(ContextFreeScale, HoldsNoMoreMemoryOnceWarm) {
  Harness harness("S -> S S | a");
  ASSERT_TRUE(harness.accepts(repeat("a", 200)));
  harness.budget.begin(harness.budget.held(), nullptr, nullptr);
  EXPECT_TRUE(harness.accepts(repeat("a", 150)));
  EXPECT_TRUE(harness.accepts(repeat("a", 200)));
}

TEST(ContextFreeScale, StopsAtTheMemoryLimit) {
  Harness harness("S -> S S | a");
  harness.budget.begin(100'000, nullptr, nullptr);
  EXPECT_THROW(harness.accepts(repeat("a", 2'000)), LimitReached);
}

TEST(ContextFreeScale, StopsWhenCancelledEvenIfItAllocatesNothing) {
  Harness harness("S -> S S | a");
  ASSERT_TRUE(harness.accepts(repeat("a", 400)));
  harness.budget.begin(
      kNoByteLimit, [](void *) -> intarsia_reason { return INTARSIA_REASON_CANCELLED; }, nullptr);
  EXPECT_THROW(harness.accepts(repeat("a", 400)), LimitReached);
}

}  // namespace
}  // namespace intarsia::context_free::test
