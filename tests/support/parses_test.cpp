// The oracle itself, against answers known by other means.
#include "tests/support/parses.h"

#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

Parses truth(const std::string &grammar, const std::string &sentence) {
  return parses(grammar_from(grammar), 4)[sentence];
}

TEST(Oracle, CountsTreesAndGaps) {
  EXPECT_EQ(truth("S -> S S | 'a'", "a a a a").count, 5);
  EXPECT_EQ(truth("S -> S S | 'a' | ε", "a").count, kInfinity);
  EXPECT_EQ(truth("%axiom ε\n(ε, a, ε)", "a a a a").count, 14);
}

TEST(Oracle, DoesNotCountOrders) {
  EXPECT_EQ(truth("S -> A B C\nA -> 'a' [B]\nB -> 'b'\nC -> 'c'", "a b c").count, 1);
}

TEST(Oracle, CountsOnlyTreesThatSomeOrderAllows) {
  // Of the four trees, the one with both contexts needs each step to come first.
  EXPECT_EQ(truth("S -> A B\nA -> 'a' | 'a' [B]\nB -> 'b' | [A] 'b'", "a b").count, 3);
}

TEST(Oracle, ARuleInBothNotationsCountsOnceWithTheGreaterWeight) {
  EXPECT_EQ(truth("S -> A B\nA -> 'a' [B] [0.25]\nA B -> 'a' B [0.5]\nB -> 'b'", "a b"),
            Parses::one(std::log(0.5)));
}

TEST(Oracle, AContextSeesAcrossAnErasedSymbol) {
  const std::string grammar = "S -> A E B\nA -> 'a' [B]\nB -> 'b'\nE -> 'e' | ε";
  EXPECT_EQ(truth(grammar, "a b").count, 1);
  EXPECT_EQ(truth(grammar, "a e b").count, 0);
}

TEST(Oracle, RanksTheTurnsOfACycle) {
  const Parses found = truth("S -> A 'b'\nA -> A ['b'] [0.5] | 'a'", "a b");
  EXPECT_EQ(found.count, kInfinity);
  EXPECT_THAT(found.best, Pointwise(DoubleNear(1e-9), {0.0, std::log(0.5), std::log(0.25)}));
}

TEST(Oracle, RefusesWhatItCannotSearch) {
  EXPECT_THROW(truth("S -> A B 'a'\nA B -> 'a'", "a a"), std::invalid_argument);
}

TEST(Oracle, ItsTwoWaysAgree) {
  int compared = 0;
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    const std::string text = random_grammar(Family::kContextFree, seed);
    const v1::Grammar grammar = grammar_from(text);
    std::map<std::string, Parses> rewritten;
    try {
      rewritten = parses_by_rewriting(grammar, 3);
    } catch (const std::invalid_argument &) {
      continue;
    }
    const std::map<std::string, Parses> tallied = parses_by_height(grammar, 3);
    ASSERT_EQ(rewritten.size(), tallied.size()) << text;
    for (const auto &[sentence, trees] : tallied) {
      ASSERT_EQ(rewritten[sentence].count, trees.count) << sentence << " under\n" << text;
      ASSERT_THAT(rewritten[sentence].best, Pointwise(DoubleNear(1e-9), trees.best)) << text;
      ++compared;
    }
  }
  EXPECT_GT(compared, 100);
}

}  // namespace
}  // namespace intarsia::test
