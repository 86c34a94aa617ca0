// Which backend takes which grammar, and what the others say.
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/backends/collapsing_chart/grammars.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string refusal(const std::string &text, const std::string &backend) {
  const client::Error error = error_of([&] { const TestParser parser(text, backend); });
  EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED);
  return error.what();
}

TEST(ChartRefusals, TheNarrowestBackendIsPicked) {
  EXPECT_EQ(TestParser("S -> S S | 'a' |").parser().backend(), "acsg");
  EXPECT_EQ(TestParser(kArticles).parser().backend(), "acsg");
  EXPECT_EQ(TestParser(kAbcByContexts).parser().backend(), "general");
  EXPECT_EQ(TestParser(kAbcBySwapping).parser().backend(), "general");
  EXPECT_EQ(TestParser("%axiom a a\n(a a, b, ε)").parser().backend(), "general");
}

TEST(ChartRefusals, ACycleIsShownWithItsLines) {
  for (const char *backend : {"acsg", "acsg-basic"}) {
    EXPECT_THAT(
        refusal("S -> A 'x'\nA -> B ['x']\nB -> 'b'\nB -> A", backend),
        AllOf(HasSubstr("test:2:"), HasSubstr("cyclic"),
              HasSubstr("`A -> B ['x']` (line 2), then `B -> A` (line 4)"), HasSubstr("general")));
  }
}

TEST(ChartRefusals, ALongCycleIsShortened) {
  std::string text = "N0 -> 'a' [N0]\n";
  for (int i = 0; i < 1000; ++i) {
    text += "N" + std::to_string(i) + " -> N" + std::to_string((i + 1) % 1000) + '\n';
  }
  EXPECT_THAT(refusal(text, "acsg"), HasSubstr("(line 21), then 980 more"));
}

TEST(ChartRefusals, AcsgSendsASwapToGeneral) {
  EXPECT_THAT(refusal("S -> A B\nA B -> B A\nA -> 'a'\nB -> 'b'", "acsg"),
              AllOf(HasSubstr("test:2:"), HasSubstr("`A B -> B A`"), HasSubstr("general")));
}

TEST(ChartRefusals, AcsgTakesNoInsertionSystem) {
  EXPECT_THAT(refusal("%axiom a\n(a, b, ε)", "acsg"), HasSubstr("insertion system"));
}

TEST(ChartRefusals, AcsgSendsAShorteningRuleToGeneral) {
  EXPECT_THAT(refusal("S -> A A\nA -> 'a'\nA A -> 'b'", "acsg"),
              AllOf(HasSubstr("test:3:"), HasSubstr("can shorten"), HasSubstr("general")));
  EXPECT_THAT(refusal("S -> A O\nA -> 'a' [O]\nO -> 'o'\nO ->", "acsg"),
              AllOf(HasSubstr("test:4:"), HasSubstr("stands in a context"), HasSubstr("general")));
}

TEST(ChartRefusals, OnlyTheBasicAlgorithmRefusesASymbolThatVanishes) {
  const std::string text = "S -> A O 'b'\nA -> 'a' ['b']\nO -> 'o'\nO ->";
  EXPECT_EQ(TestParser(text).parser().backend(), "acsg");
  EXPECT_THAT(refusal(text, "acsg-basic"), AllOf(HasSubstr("test:4:"), HasSubstr("backend acsg")));
}

TEST(ChartRefusals, TheStartSymbolAloneMayBeEmpty) {
  for (const char *backend : {"acsg", "general", "acsg-basic"}) {
    const TestParser parser("S -> A 'b' |\nA -> 'a' ['b']", backend);
    EXPECT_TRUE(parser.accepts("a b"));
    const v1::Result result = parser.parse("", {.derivations = 1});
    ASSERT_EQ(result.derivations_size(), 1) << backend;
    parser.parser().verify("", result.derivations(0));
  }
}

}  // namespace
}  // namespace intarsia::test
