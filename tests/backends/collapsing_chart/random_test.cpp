// Random grammars: every backend that takes one agrees with the oracle, and so with the others.
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/seeds.h"
#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

void expect_derivations_replay(const v1::Grammar &grammar, const std::string &sentence,
                               const v1::Result &result) {
  ASSERT_GT(result.derivations_size(), 0);
  std::set<std::string> distinct;
  for (const v1::Derivation &derivation : result.derivations()) {
    EXPECT_EQ(replay(grammar, derivation), sentence);
    EXPECT_TRUE(distinct.insert(derivation.SerializeAsString()).second);
  }
}

std::string first_tokens(const std::string &sentence, std::size_t count) {
  return (sentence + ' ').substr(0, 2 * count);  // a random grammar's tokens are single letters
}

// No sentence of the language may contradict what a rejection says.
void expect_sound(const v1::Rejection &rejection, const std::string &sentence,
                  const std::set<std::string> &members) {
  ASSERT_EQ(rejection.has_position(), rejection.kind() != v1::REJECTION_KIND_CONTEXTS);
  if (!rejection.has_position()) {
    return;
  }
  const std::string prefix = first_tokens(sentence, rejection.position());
  const std::set<std::string> expected(rejection.expected().begin(), rejection.expected().end());
  if (prefix.size() < sentence.size()) {
    EXPECT_FALSE(expected.contains(sentence.substr(prefix.size(), 1)));
  }
  for (const std::string &member : members) {
    if (first_tokens(member, rejection.position()) == prefix) {
      EXPECT_TRUE(prefix.size() < member.size() ? expected.contains(member.substr(prefix.size(), 1))
                                                : rejection.end_expected())
          << member;
    }
  }
}

void expect_language(const TestParser &parser, const std::vector<std::string> &sentences,
                     const std::set<std::string> &members) {
  const bool explains = parser.parser().backend() != "acsg-basic";
  for (std::size_t i = 0; i < sentences.size() && !testing::Test::HasFailure(); ++i) {
    const std::string &sentence = sentences[i];
    SCOPED_TRACE("sentence: " + sentence);
    ASSERT_EQ(parser.accepts(sentence), members.contains(sentence));
    if (members.contains(sentence)) {
      const v1::Result result = parser.parse(sentence, {.derivations = i % 4 == 0 ? 3U : 1U});
      expect_derivations_replay(parser.grammar(), sentence, result);
    } else if (explains && i % 8 == 0) {
      expect_sound(parser.parse(sentence, {.explain = true}).rejection(), sentence, members);
    }
  }
}

void check_family(Family family, const std::vector<std::string> &backends) {
  std::size_t accepted = 0;
  for (std::uint32_t seed = 0; seed < seed_count() && !testing::Test::HasFailure(); ++seed) {
    const std::string text = random_grammar(family, seed);
    SCOPED_TRACE(text);
    const v1::Grammar grammar = grammar_from(text);
    const std::size_t length = text.find("'c'") == std::string::npos ? 7 : 5;
    const std::set<std::string> members = language(grammar, length);
    const std::vector<std::string> sentences = all_sentences(grammar, length);
    accepted += members.size();
    for (const std::string &backend : backends) {
      SCOPED_TRACE(backend);
      expect_language(TestParser(grammar, backend), sentences, members);
    }
  }
  EXPECT_GT(accepted, seed_count());
}

TEST(RandomChart, AcyclicGrammars) {
  check_family(Family::kAcyclicContexts, {"acsg", "general", "acsg-basic"});
}

TEST(RandomChart, NoncontractingGrammars) { check_family(Family::kNoncontracting, {"general"}); }

TEST(RandomChart, NarrowInsertionSystems) { check_family(Family::kL11Insertion, {"general"}); }

TEST(RandomChart, WideInsertionSystems) { check_family(Family::kWideInsertion, {"general"}); }

}  // namespace
}  // namespace intarsia::test
