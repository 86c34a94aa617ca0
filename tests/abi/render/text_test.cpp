// Verdicts, derivations, rejections and charts as text.
#include <array>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/abi/render/rendered.h"

namespace intarsia::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

std::string without_color(std::string text) {
  for (std::size_t at = 0; (at = text.find("\x1B[", at)) != std::string::npos;) {
    text.erase(at, text.find('m', at) + 1 - at);
  }
  return text;
}

TEST(Text, GivesOneFormALine) {
  EXPECT_EQ(rendered(kNested, "a a b b"), R"(
accepted: a a b b
  S         start
  a S b     rule 0: S -> 'a' S 'b'
  a a b b   rule 1: S -> 'a' 'b'
)");
  EXPECT_EQ(rendered(kPairs, "a b"), R"(
accepted: a b
  ε     axiom 0
  a b   rule 0: (ε, a b, ε)
)");
}

TEST(Text, GivesCountsAndWeights) {
  EXPECT_THAT(rendered("S -> S | 'a'", "a", v1::FORMAT_TEXT, {.count = true}),
              HasSubstr("an infinite number of derivations"));
  constexpr std::string_view kWeighted = "S -> S 'a' [1e-200] | 'a' [0.25]";
  EXPECT_THAT(rendered(kWeighted, "a", v1::FORMAT_TEXT, {.count = true, .best = true}),
              HasSubstr("  1 derivation\n  derivation 1, weight 0.25:\n"));
  EXPECT_THAT(rendered(kWeighted, "a a a", v1::FORMAT_TEXT, {.best = true}),
              HasSubstr("weight 10^-400.602:"));
}

TEST(Text, PointsAtTheFault) {
  EXPECT_EQ(rendered(kNested, "a b b"), R"(
rejected: a b b
              ^
  'b' cannot stand here
  expected the end of the sentence
)");
  EXPECT_EQ(rendered(kNested, "a"), R"(
rejected: a
            ^
  the sentence ends too soon
  expected 'a' or 'b'
)");
}

TEST(Text, BlamesAGrammarWithoutSentences) {
  EXPECT_THAT(rendered("S -> 'a' S", "a"),
              HasSubstr("^\n  the grammar derives no sentence at all"));
}

TEST(Text, CountsColumnsAsATerminalDoes) {
  EXPECT_THAT(
      rendered("S -> '名前' 'q\u0301' '\x01' 'x'", "名前 q\u0301 \x01 名前"),
      StartsWith("\nrejected: 名前 q\u0301 \\x01 名前\n" + std::string(22, ' ') + "^^^^\n"));
}

TEST(Text, TakesTheLastMarkerForTheEnd) {
  EXPECT_THAT(rendered("%markers '<' '>'\nS -> '<' 'a' 'b' '>'", "a"),
              HasSubstr("< a >\n              ^\n  the sentence ends too soon\n"));
}

TEST(Text, NamesAnUnknownTokenOnce) {
  const std::string text = rendered(kNested, "a x");
  EXPECT_THAT(text, HasSubstr("^\n  unknown token 'x'"));
  EXPECT_THAT(text, Not(HasSubstr("cannot stand")));
  EXPECT_THAT(rendered(kNested, "b x"), HasSubstr("'b' cannot stand here"));
}

TEST(Text, SuggestsCharactersOnlyWhereTokensAreCharacters) {
  EXPECT_THAT(rendered(kNested, "aabb"), HasSubstr("--chars"));
  EXPECT_THAT(rendered(kNested, "xab"), Not(HasSubstr("--chars")));
  EXPECT_THAT(rendered("S -> 'a' | 'the'", "an"), Not(HasSubstr("--chars")));
}

TEST(Text, NamesTheRuleWhoseContextFails) {
  EXPECT_EQ(rendered("S -> A 'b' | A 'c'\nA -> 'a' ['b']", "a c"), R"(
rejected: a c
  it fits only when contexts are ignored
  a context fails in rule 2: A -> 'a' ['b'] (line 2)
)");
}

TEST(Text, SaysWhatIsMissing) {
  EXPECT_THAT(rendered(kNested, "x", v1::FORMAT_TEXT, {.chart = true}),
              HasSubstr("the chart is missing: "));
}

TEST(Text, GivesAGapTableAsATriangle) {
  EXPECT_EQ(rendered("%axiom a b\n(a, x, b)", "a x b", v1::FORMAT_TEXT, {.chart = true}), R"(
accepted: a x b
  table of 3 filled cells:
          1  2
     0 a  ■  ■
     1 x     ■
     2 b
)");
}

TEST(Text, GivesAChartAsRows) {
  EXPECT_EQ(rendered(kNested, "a a b b", v1::FORMAT_TEXT, {.chart = true}), R"(
accepted: a a b b
  chart of 5 vertices and 2 edges:
    from  to  symbols  tokens
       0   4  S        a a b b
       1   3  S        a b
)");
}

TEST(Text, ColourChangesNothingElse) {
  const TestParser parser(kPairs);
  for (const char *sentence : {"a a b b", "a b b"}) {
    const v1::Result result =
        parser.parse(sentence, {.derivations = 1, .chart = true, .explain = true});
    for (const v1::Format format : kFormats) {
      const std::string colored = render(parser, result, format, true);
      const std::string plain = render(parser, result, format);
      EXPECT_EQ(colored != plain, format == v1::FORMAT_TEXT || format == v1::FORMAT_DRAWING);
      EXPECT_EQ(without_color(colored), plain);
    }
  }
}

TEST(Text, ShowGivesItForABatch) {
  const std::array sentences = {client::view("a b"), client::view("b")};
  const intarsia_batch batch = client::batch_of(sentences);
  client::Buffer text;
  client::call(intarsia_parser_show, TestParser(kNested).parser().get(), &batch, nullptr,
               text.out());
  EXPECT_EQ('\n' + text.text(), rendered(kNested, "a b") + rendered(kNested, "b"));
}

}  // namespace
}  // namespace intarsia::test
