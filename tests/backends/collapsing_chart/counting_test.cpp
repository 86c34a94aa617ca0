// Random grammars, on sentences and on lattices: counts, lists and rankings agree with an
// exhaustive search.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <set>
#include <string>

#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/grammars.h"
#include "tests/backends/collapsing_chart/seeds.h"
#include "tests/support/oracle.h"
#include "tests/support/parses.h"
#include "tests/support/random_grammar.h"
#include "tests/support/random_lattice.h"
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

v1::Result parse_lattice(const TestParser &parser, const v1::Sentence &lattice,
                         std::uint32_t wanted, bool best, const intarsia_limits *limits = nullptr) {
  v1::ParseOptions options;
  options.set_count(true);
  options.set_derivations(wanted);
  options.set_best(best);
  const std::string bytes = lattice.SerializeAsString();
  const intarsia_view view = client::view(bytes);
  return parser.parser()
      .parse(client::batch_of({&view, 1}, INTARSIA_SPLIT_MESSAGE), options, limits)
      .results(0);
}

// The host replays each derivation, with its readings, to weigh it.
void check_lattice(const TestParser &parser, const v1::Sentence &lattice, const Parses &truth) {
  SCOPED_TRACE(describe(lattice));
  const v1::Result listed = parse_lattice(parser, lattice, kListed, false);
  ASSERT_EQ(listed.verdict(), truth.count > 0 ? v1::VERDICT_ACCEPTED : v1::VERDICT_REJECTED);
  if (truth.count > 0) {
    expect_listed(listed, truth);
    expect_ranked(parse_lattice(parser, lattice, Parses::kRanked, true), truth);
  }
}

void check_parses(Family family, const std::string &more_rules = "") {
  std::size_t ambiguous = 0;
  for (std::uint32_t seed = 0; seed < seed_count() && !testing::Test::HasFailure(); ++seed) {
    const std::string text = random_grammar(family, seed) + more_rules;
    SCOPED_TRACE(text);
    const TestParser parser(text, "general");
    const std::map<std::string, Parses> known = parses(parser.grammar(), kMaxLength);
    for (std::uint32_t draw = 4 * seed; draw < 4 * seed + 4; ++draw) {
      const std::string planted = draw % 2 == 0 || known.empty() ? "" : known.rbegin()->first;
      const v1::Sentence lattice = random_lattice(parser.grammar(), planted, kMaxLength, draw);
      check_lattice(parser, lattice, parses_of(lattice, known));
    }
    for (const auto &[sentence, truth] : known) {
      SCOPED_TRACE(sentence);
      const v1::Result listed = parser.parse(sentence, {.count = true, .derivations = kListed});
      expect_listed(listed, truth);
      for (const v1::Derivation &derivation : listed.derivations()) {
        EXPECT_EQ(replay(parser.grammar(), derivation), sentence);
      }
      expect_ranked(parser.parse(sentence, {.derivations = Parses::kRanked, .best = true}), truth);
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

// Of the 4^10000 paths, those have a parse on which each article fits its noun.
TEST(LongLattices, AreCountedAndRankedOnASmallStack) {
  constexpr std::uint32_t kTokens = 10'000;
  v1::Sentence lattice;
  for (std::uint32_t token = 0; token < kTokens; ++token) {
    lattice.add_tokens("?");
    for (const std::string name : {"a", "an", "owl", "hawk"}) {
      v1::Reading &reading = *lattice.add_readings();
      reading.set_from(token);
      reading.set_to(token + 1);
      reading.set_name(name);
      reading.set_weight(name == "a" ? 0.5 : name == "owl" ? 0.25 : 1);
    }
  }
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 64 << 20};
  on_small_stack([&] {
    const v1::Result result = parse_lattice(TestParser(kArticles), lattice, 1, true, &limits);
    EXPECT_EQ(result.derivation_count().size(), 1506);  // 2^5000
    EXPECT_TRUE(result.derivation_count().starts_with("14124670321394260368"));
    ASSERT_EQ(result.derivations_size(), 1);
    EXPECT_NEAR(result.derivations(0).log_weight(), kTokens * std::log(0.5) / 2, 1e-6);
  });
}

}  // namespace
}  // namespace intarsia::test
