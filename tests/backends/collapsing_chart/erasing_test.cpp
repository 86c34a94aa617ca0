// Empty rules beside contexts, and rules that shorten forms.
#include <string>

#include <gtest/gtest.h>

#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

void expect_derived(const TestParser &parser, const std::string &sentence) {
  const v1::Result result = parser.parse(sentence, {.derivations = 1});
  ASSERT_EQ(result.derivations_size(), 1) << sentence;
  EXPECT_EQ(replay(parser.grammar(), result.derivations(0)), sentence);
}

TEST(Vanishing, AContextSeesAcrossWhatIsAbsent) {
  const TestParser parser(R"(
    S -> Det Size Colour Noun
    Det -> 'an' [Vowel] | 'a' ['big'] | 'a' ['grey']
    Size -> 'big' | ε
    Colour -> Shade Hue
    Shade -> ε
    Hue -> 'grey' | ε
    Noun -> Vowel
    Vowel -> 'owl')");
  for (const char *sentence : {"an owl", "a big owl", "a grey owl", "a big grey owl"}) {
    expect_derived(parser, sentence);
    EXPECT_EQ(parser.parse(sentence, {.count = true}).derivation_count(), "1");
  }
  EXPECT_FALSE(parser.accepts("a owl"));
  EXPECT_FALSE(parser.accepts("an grey owl"));
}

TEST(Vanishing, ManyOptionalPartsNeedNoCopiesOfTheRule) {
  const TestParser parser("S -> L " + repeat("O", 200) + "'r'\nL -> 'l' ['r']\nO -> 'o' | ε");
  expect_derived(parser, "l r");
  EXPECT_FALSE(parser.accepts("l o o r"));
}

TEST(Vanishing, ARepetitionOfOptionalPartsHasEndlessParses) {
  const TestParser parser(R"(
    S -> L Many 'r'
    L -> 'l' ['r'] | 'm' ['b']
    Many -> ε | Many A B
    A -> 'a' | ε
    B -> 'b' | ε)");
  for (const char *sentence : {"l r", "m b r", "m b a a b r"}) {
    expect_derived(parser, sentence);
    const v1::Result result = parser.parse(sentence, {.count = true, .derivations = 5});
    EXPECT_EQ(result.derivation_count(), "infinite");
    EXPECT_EQ(result.derivations_size(), 5);
  }
  EXPECT_FALSE(parser.accepts("l a r"));
  EXPECT_FALSE(parser.accepts("m a b r"));
}

TEST(Erasing, AContextMayBeErasedOnceItHasServed) {
  const TestParser parser("S -> A B C\nA -> 'a' [B]\nB -> 'b' | ε\nC -> [A] 'c' | ['a'] 'd'");
  expect_derived(parser, "a d");
  EXPECT_FALSE(parser.accepts("a c"));  // C can see A only when B is gone, and then A is stuck.
}

TEST(Erasing, ASymbolMayBeErasedOnlyInAContext) {
  const TestParser parser("S -> N Comma N\nN -> 'x' | 'y'\nComma -> ',' | ['x'] ε");
  expect_derived(parser, "x y");
  EXPECT_FALSE(parser.accepts("y x"));
}

constexpr const char *kDoublingWithMarkers = R"(
S -> L C 'a' R
C 'a' -> 'a' 'a' C
C R -> D R | E
'a' D -> D 'a'
L D -> L C
'a' E -> E 'a'
L E -> ε
)";

TEST(Shortening, IsRejectedWhenTheSearchCloses) {
  const TestParser parser(kDoublingWithMarkers);
  expect_derived(parser, repeat("a", 15) + "a");
  EXPECT_FALSE(parser.accepts(repeat("a", 12)));
}

// X's come two at a time and go two at a time, so one is always left. No filter knows of parity.
TEST(Shortening, IsUndecidedWithoutAProofAndEndsByItself) {
  const TestParser parser("S -> X 'a'\nX -> X X X\nX X -> ε");
  const intarsia_outcome outcome = parser.recognize("a");
  EXPECT_EQ(outcome.verdict, INTARSIA_UNDECIDED);
  EXPECT_EQ(outcome.reason, INTARSIA_REASON_UNDECIDABLE);
  EXPECT_FALSE(parser.accepts("a a"));
}

TEST(Shortening, FormsMayBeFarLongerThanTheSentence) {
  const TestParser parser("S -> " + repeat("X", 64) + "'a'\nX X -> ε");
  expect_derived(parser, "a");
}

}  // namespace
}  // namespace intarsia::test
