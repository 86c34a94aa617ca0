// Derivations as Penn brackets and as drawings for a terminal.
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/abi/render/rendered.h"

namespace intarsia::test {
namespace {

using testing::AnyOf;
using testing::HasSubstr;

constexpr std::string_view kSwap = "S -> A B\nA B -> C D E\nC -> 'c'\nD -> 'd' [E]\nE -> 'e'";

std::string brackets(std::string_view grammar, std::string_view sentence) {
  return rendered(grammar, sentence, v1::FORMAT_TREE, {.derivations = 9}).substr(1);
}

TEST(Brackets, GiveEachTreeALine) {
  const std::string left = "(S (S (S a) (S a)) (S a))\n";
  const std::string right = "(S (S a) (S (S a) (S a)))\n";
  EXPECT_THAT(brackets("S -> S S | 'a'", "a a a"), AnyOf(left + right, right + left));
  EXPECT_EQ(brackets(kNested, "b"), "(())\n");
}

TEST(Brackets, KeepAnErasedSymbol) {
  EXPECT_EQ(brackets("S -> E 'a' E\nE ->", "a"), "(S (E ) a (E ))\n");
  EXPECT_EQ(brackets(kPairs, ""), "(axiom0 )\n");
}

TEST(Brackets, ShareOutWhatSeveralSymbolsBecome) {
  EXPECT_EQ(brackets(kSwap, "c d e"), "(S (A (C c)) (B (D d) (E e)))\n");
}

TEST(Brackets, NestAnInsertionInTheOneAroundItsGap) {
  constexpr std::string_view kSystem = "%axiom a d\n(a, b c, d)\n(b, x, c)\n(c, y, d)\n(a, z, b)";
  EXPECT_EQ(brackets(kSystem, "a z b x c y d"),
            "(axiom0 a (rule3 z) (rule0 b (rule1 x) c) (rule2 y) d)\n");
}

TEST(Brackets, KeepEachTokenOneWord) {
  const TestParser parser("S -> 'f(x)' 'New York' 'a\\'");
  const std::string tokens("f(x)\0New York\0a\\\0", 17);
  const intarsia_view sentence = client::view(tokens);
  v1::ParseOptions options;
  options.set_derivations(1);
  const v1::Results parsed =
      parser.parser().parse(client::batch_of({&sentence, 1}, INTARSIA_SPLIT_NUL), options);
  EXPECT_EQ(render(parser, parsed.results(0), v1::FORMAT_TREE), "(S f-LRB-x-RRB- New_York a\\ )\n");
}

// Every step edits the form far from the one before, and the form outgrows a block many times.
TEST(Brackets, TakeStepsInAnyOrder) {
  constexpr int kPairCount = 5000;
  const TestParser parser(kPairs);
  v1::Result result = parser.parse(repeat("a b", kPairCount));
  v1::Derivation &derivation = *result.add_derivations();
  for (int i = 0; i < kPairCount; ++i) {
    derivation.add_steps()->set_position(2 * (7919 % (i + 1)));
  }
  std::string expected = "(axiom0 " + repeat("(rule0 a b)", kPairCount) + '\n';
  expected[expected.size() - 2] = ')';
  EXPECT_EQ(render(parser, result, v1::FORMAT_TREE), expected);
}

TEST(Drawing, HasTheSentenceAlongTheBottom) {
  EXPECT_EQ(rendered("S -> Name E Verb\nName -> 'Bo'\nVerb -> 'waits'\nE ->", "Bo waits",
                     v1::FORMAT_DRAWING),
            R"(
accepted: Bo waits
        S
    ┌───┼────┐
  Name  E  Verb
    │   │    │
   Bo   ε  waits
)");
}

TEST(Drawing, MarksContextsAndSymbolsRewrittenTogether) {
  EXPECT_EQ(rendered(kSwap, "c d e", v1::FORMAT_DRAWING), R"(
accepted: c d e
     S
  ┌──┴───┐
  A      B
  ├──────┤
  │    ┌─┴──┐
  C    D    E
  │  [_ E]  │
  │    │    │
  c    d    e
)");
}

TEST(Drawing, IsAnOutlineIfItIsTooWide) {
  const std::string text = rendered(kNested, repeat("a", 30) + repeat("b", 30), v1::FORMAT_DRAWING);
  EXPECT_THAT(text, HasSubstr("\n  S\n  ├─ a\n  ├─ S\n  │  ├─ a\n"));
  EXPECT_THAT(text, testing::EndsWith("  │  └─ b\n  └─ b\n"));
}

}  // namespace
}  // namespace intarsia::test
