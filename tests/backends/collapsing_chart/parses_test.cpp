// Random grammars: counts, lists and rankings agree with an exhaustive search.
#include "tests/support/parses.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <set>
#include <string>

#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/seeds.h"
#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kMaxLength = 5;
constexpr std::uint32_t kListed = 12;

void expect_listed(const v1::Result &result, const Parses &truth) {
  EXPECT_EQ(result.omissions_size(), 0);
  EXPECT_EQ(result.derivation_count(),
            std::isinf(truth.count) ? "infinite" : std::to_string(std::llround(truth.count)));
  std::set<std::string> distinct;
  for (const v1::Derivation &derivation : result.derivations()) {
    distinct.insert(derivation.SerializeAsString());
  }
  EXPECT_EQ(distinct.size(), std::min<double>(kListed, truth.count));
}

void expect_ranked(const v1::Result &result, const Parses &truth) {
  ASSERT_EQ(result.derivations_size(), std::min<double>(Parses::kRanked, truth.count));
  for (int rank = 0; rank < result.derivations_size(); ++rank) {
    EXPECT_NEAR(result.derivations(rank).log_weight(), truth.best.at(rank), 1e-9);
  }
}

constexpr Ask kList{.count = true, .derivations = kListed};
constexpr Ask kRank{.derivations = Parses::kRanked, .best = true};

void check_parses(Family family, const std::string &more_rules = "") {
  std::size_t ambiguous = 0;
  for (std::uint32_t seed = 0; seed < seed_count() && !testing::Test::HasFailure(); ++seed) {
    const std::string text = random_grammar(family, seed) + more_rules;
    SCOPED_TRACE(text);
    const TestParser parser(text, "general");
    for (const auto &[sentence, truth] : parses(parser.grammar(), kMaxLength)) {
      SCOPED_TRACE(sentence);
      const v1::Result listed = parser.parse(sentence, kList);
      expect_listed(listed, truth);
      for (const v1::Derivation &derivation : listed.derivations()) {
        EXPECT_EQ(replay(parser.grammar(), derivation), sentence);
      }
      expect_ranked(parser.parse(sentence, kRank), truth);
      ambiguous += truth.count > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(ambiguous, seed_count() / 2);
}

TEST(RandomParses, AcyclicGrammars) { check_parses(Family::kAcyclicContexts); }

TEST(RandomParses, AcyclicGrammarsWithOptionalParts) {
  check_parses(Family::kAcyclicContexts, "A -> O 'a' O B [0.5]\nO -> 'b' [0.3] | ε [0.6]\n");
}

TEST(RandomParses, NoncontractingGrammars) { check_parses(Family::kNoncontracting); }

TEST(RandomParses, WideInsertionSystems) { check_parses(Family::kWideInsertion); }

}  // namespace
}  // namespace intarsia::test
