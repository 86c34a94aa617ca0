// Drawing sentences from a seed.
#include <algorithm>
#include <set>
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/tools/generated.h"
#include "tests/support/random_grammar.h"

namespace intarsia::test {
namespace {

double share_of(const std::string &sentence, std::string_view text,
                std::optional<std::uint32_t> max_length = std::nullopt) {
  constexpr std::uint32_t kDraws = 4000;
  const Generated drawn = generate(text, {.max_length = max_length, .count = kDraws, .seed = 7});
  return static_cast<double>(std::ranges::count(drawn.sentences, sentence)) / kDraws;
}

TEST(RandomSentences, AreInTheLanguageAndWithinTheLength) {
  constexpr std::uint32_t kLength = 4;
  for (const Family family : kFamilies) {
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
      const std::string text = now_and_then_marked(random_grammar(family, seed), seed);
      SCOPED_TRACE(text);
      const v1::Grammar grammar = grammar_from(text);
      const std::set<std::string> truth = unmarked_language(grammar, kLength);
      const Generated drawn = generate(grammar, {.max_length = kLength, .seed = seed});
      ASSERT_EQ(drawn.sentences.size(), truth.empty() ? 0 : 20);
      ASSERT_EQ(drawn.ending == v1::ENDING_COUNT, !truth.empty());
      for (const std::string &sentence : drawn.sentences) {
        ASSERT_TRUE(truth.contains(sentence)) << sentence;
      }
    }
  }
}

TEST(RandomSentences, ReachEverySentence) {
  for (const std::string_view text : {std::string_view("S -> ε | 'a' S 'b' S"),
                                      std::string_view("%axiom ε\n(ε, a b, ε)"), kAnBnCn}) {
    const Generated drawn = generate(text, {.max_length = 6, .count = 500, .seed = 1});
    EXPECT_EQ(std::set(drawn.sentences.begin(), drawn.sentences.end()),
              language(grammar_from(text), 6));
  }
}

TEST(RandomSentences, FollowTheWeights) {
  constexpr double kNoise = 0.03;
  EXPECT_NEAR(share_of("a", "S -> 'a' [3] | 'b' 'b' [1]"), 0.75, kNoise);
  EXPECT_NEAR(share_of("a", "S -> 'a' [1.5e308] | 'b' [0.5e308]"), 0.75, kNoise);
  EXPECT_NEAR(share_of("a", "S -> 'a' | 'a' | 'b'"), 0.5, kNoise);
  EXPECT_NEAR(share_of("a a", "S -> 'a' S | 'a'", 2), 1.0 / 3, kNoise);
  EXPECT_NEAR(share_of("a b", "S -> A 'b'\nA -> 'a' ['b'] [3] | 'c' [1]"), 0.75, kNoise);
  EXPECT_NEAR(share_of("a", "%axiom a [3]\n%axiom b"), 0.75, kNoise);
  const char *two_gaps = "%axiom a b c\n(a, x, b) [3]\n(b, y, c)";
  EXPECT_NEAR(share_of("a x b c", two_gaps, 4), 0.75 / 2, kNoise);  // half stay at the axiom
}

TEST(RandomSentences, EndWhereRulesMultiplyFasterThanTheyFinish) {
  for (const char *text :
       {"S -> S S S [1e9] | 'a'", "S -> S S S [1e9] | ε | 'a' [1e-9]",
        "S -> A [1e30] | 'a'\nA -> S", "S -> S S [1e9] | A\nA -> 'a' | 'b' ['a']"}) {
    const Generated drawn = generate(text, {.count = 3, .seed = 1});
    ASSERT_EQ(drawn.sentences.size(), 3) << text;
    EXPECT_LE(std::ranges::max(drawn.lengths), 101) << text;
  }
}

// A change here changes what users get from their seeds.
TEST(RandomSentences, DependOnTheSeedAlone) {
  const auto two = [](std::string_view text, std::uint64_t seed) {
    const Generated drawn = generate(text, {.max_length = 12, .count = 2, .seed = seed});
    return drawn.sentences.at(0) + " / " + drawn.sentences.at(1);
  };
  EXPECT_EQ(two("S -> 'a' S [2] | 'b' S [2] | 'c'", 1), "c / c");
  EXPECT_EQ(two("S -> 'a' S [2] | 'b' S [2] | 'c'", 2), "b b b b a c / a c");
  EXPECT_EQ(two("%axiom ε\n(ε, a b, ε)", 1), " / a a b b a b a b");
  EXPECT_EQ(two("S -> A S [4] | 'c'\nA -> 'a' | 'b' [S]", 2), "a a a a c / a a b c");
}

}  // namespace
}  // namespace intarsia::test
