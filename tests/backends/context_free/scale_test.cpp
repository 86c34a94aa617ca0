// Long sentences and large grammars. Work is measured in the budget's own units, never in time.
#include <cstddef>
#include <cstdint>
#include <limits>
#include <ostream>
#include <string>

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

// How often the budget looks at the clock during a verdict, a count and a derivation.
std::size_t work_to_parse(const Family &family, std::size_t n) {
  Harness harness(family.grammar);
  std::size_t looks = 0;
  const auto look = [](void *counter) -> intarsia_reason {
    ++*static_cast<std::size_t *>(counter);
    return INTARSIA_REASON_NONE;
  };
  harness.budget.begin(kNoByteLimit, look, &looks);
  EXPECT_TRUE(
      harness.accepts(repeat(family.before, n) + family.middle + " " + repeat(family.after, n)));
  EXPECT_EQ(harness.count(), "1");
  EXPECT_TRUE(harness.replays(harness.first(1).at(0)));
  return looks;
}

class Deterministic : public ::testing::TestWithParam<Family> {};

TEST_P(Deterministic, TakesLinearWork) {
  EXPECT_LE(work_to_parse(GetParam(), 30'000), 15 * work_to_parse(GetParam(), 3'000));
}

INSTANTIATE_TEST_SUITE_P(
    ContextFree, Deterministic,
    ::testing::Values(Family{"Nest", "S -> a S b | ", "a", "", "b"},
                      Family{"LeftList", "S -> S a | a", "a", "", ""},
                      Family{"RightList", "S -> a S | a", "a", "", ""},
                      Family{"ListThroughUnits", "S -> a T | a ; T -> U ; U -> S", "a", "", ""},
                      Family{"ListWithOptionalRest", "S -> a R ; R -> , S | ", "a ,", "a", ""},
                      Family{"ListWithNullableTail", "S -> a S E | a ; E -> b | ", "a", "", ""},
                      Family{"ListBeyondLookahead", "S -> L a b ; L -> a M | a ; M -> L", "a", "b",
                             ""},
                      Family{"Arithmetic", "S -> S + T | T ; T -> T * F | F ; F -> ( S ) | x",
                             "x * ( x + x ) +", "x", ""},
                      Family{"RightArithmetic", "S -> T + S | T ; T -> F * T | F ; F -> ( S ) | x",
                             "x * x + (", "x", ")"}),
    ::testing::PrintToStringParamName());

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
