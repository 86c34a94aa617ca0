// Worked examples, and what each of the two backends takes.
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/backends/gap_table/results.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char *kPaperSystem = R"(%axiom 'ε' '$'
('ε', boy eats cake, '$')
(a, very, very)
(a, very, nice)
(a, nice young, boy)
(a, nice apple, cake)
('ε', a, boy)
(eats, a, cake)
)";

class PaperExample : public testing::TestWithParam<const char *> {
 protected:
  static constexpr const char *kSentence =
      "ε a very very nice young boy eats a very nice apple cake $";
  TestParser parser_{kPaperSystem, GetParam()};
};

INSTANTIATE_TEST_SUITE_P(Backends, PaperExample, testing::Values("simple", "l11"));

TEST_P(PaperExample, TheChartIsTable2) {
  Cells cells;
  const Cells from_one = {{1, 7}, {1, 14}, {2, 4}, {2, 5}, {2, 7}, {8, 13}, {9, 11}, {9, 13}};
  for (const auto &[i, j] : from_one) {
    cells.emplace(i - 1, j - 1);
  }
  for (std::size_t i = 0; i < 13; ++i) {
    cells.emplace(i, i + 1);
  }
  const v1::Result result = parser_.parse(kSentence, {.chart = true});
  EXPECT_EQ(result.chart().kind(), v1::CHART_KIND_GAP_TABLE);
  EXPECT_EQ(result.chart().vertex_count(), 14);
  EXPECT_EQ(cells_of(result), cells);
}

TEST_P(PaperExample, ACellIsLabelledWithItsInsertion) {
  const v1::Result result = parser_.parse("a nice young boy", {.chart = true});
  std::vector<std::string> labels;
  for (const v1::Edge &edge : result.chart().edges()) {
    labels.push_back(edge.label());
  }
  EXPECT_THAT(labels, ElementsAre("", "nice young", "", ""));
}

TEST_P(PaperExample, HasOneDerivation) {
  const v1::Result result = parser_.parse(kSentence, {.count = true, .derivations = 2});
  EXPECT_EQ(result.derivation_count(), "1");
  ASSERT_EQ(result.derivations_size(), 1);
  EXPECT_EQ(steps_of(result.derivations(0)),
            (Steps{0, 0, 0, 5, 0, 3, 1, 2, 1, 1, 1, 6, 7, 4, 8, 2, 8}));
}

TEST_P(PaperExample, ARejectionSaysWhatCouldFollow) {
  for (const char *sentence : {"ε a very boy eats cake $", "ε a very old boy eats cake $"}) {
    const v1::Rejection rejection = parser_.parse(sentence, {.explain = true}).rejection();
    EXPECT_EQ(rejection.position(), 3);
    EXPECT_THAT(rejection.expected(), ElementsAre("nice", "very"));
    EXPECT_FALSE(rejection.end_expected());
  }
}

TEST(GapBackends, CountsOutgrowMachineWords) {
  // The 40th Catalan number.
  const TestParser dyck("%axiom ε\n(ε, a b, ε)");
  EXPECT_EQ(dyck.parse(repeat("a b", 40), {.count = true}).derivation_count(),
            "2622127042276492108820");
}

TEST(GapBackends, RulesThatDifferInAContextCountApartAndDuplicatesOnce) {
  const TestParser parser(
      "%axiom a b\n%axiom a b\n(a, x, b)\n(a, x, b)\n(ε, x, b)\n(a, x, ε)\n(ε, x, ε)");
  EXPECT_EQ(parser.parse("a x b", {.count = true}).derivation_count(), "4");
}

TEST(GapBackends, AnEmptyContextFitsAnUnknownTokenButAnAxiomDoesNotEndThere) {
  const TestParser parser("%axiom a\n(ε, b, ε)");
  const v1::Result result = parser.parse("a ? b ?", {.chart = true, .explain = true});
  EXPECT_EQ(result.verdict(), v1::VERDICT_REJECTED);
  EXPECT_EQ(cells_of(result), (Cells{{0, 1}, {1, 2}, {1, 3}, {2, 3}}));
  EXPECT_EQ(result.rejection().position(), 1);
  EXPECT_EQ(expected_of(result), "b|");
}

TEST(GapBackends, TheNarrowerBackendIsPreferred) {
  EXPECT_EQ(TestParser(kPaperSystem).parser().backend(), "simple");
  EXPECT_EQ(TestParser("%axiom a b\n%axiom a b").parser().backend(), "simple");
  EXPECT_EQ(TestParser("%axiom a b\n(a, x, ε)").parser().backend(), "l11");
}

TEST(GapBackends, ARefusalNamesThePlaceAndTheReason) {
  const struct {
    const char *backend;
    const char *grammar;
    const char *reason;
  } cases[] = {
      {"simple", "%axiom a b\n%axiom a c", "the axiom a c is a second one"},
      {"simple", "\n%axiom ε", "the axiom ε is too short"},
      {"simple", "\n%axiom a b c", "the axiom a b c is too long"},
      {"simple", "%axiom a b\n(ε, x, b)", "the rule (ε, x, b) has an empty left context"},
      {"simple", "%axiom a b\n(a, x, b b)", "has a right context of 2 symbols"},
      {"simple", "\nS -> 'a'", "the rule S -> 'a' is no insertion"},
      {"l11", "%axiom a b\n(a a, x, b)", "the rule (a a, x, b) has a left context of 2 symbols"},
      {"l11", "\nS -> 'a'", "the rule S -> 'a' is no insertion"},
  };
  for (const auto &refused : cases) {
    const client::Error error =
        error_of([&] { (void)TestParser(refused.grammar, refused.backend); });
    EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED) << refused.grammar;
    EXPECT_THAT(error.what(), testing::AllOf(HasSubstr("test:2:"), HasSubstr(refused.reason)));
  }
}

TEST(GapBackends, RefuseALargePhraseGrammarAsASmallOne) {
  const std::string small = "\nA -> ['x'] B 'a'\nB -> 'b'\n%start S\nS -> 'x' A\n";
  std::string large = small;
  std::string insertions = "%axiom a b\n";
  for (int word = 0; word < 5000; ++word) {
    large += "B -> 'word" + std::to_string(word) + "'\n";
    insertions += "(a, word" + std::to_string(word) + ", b)\n";
  }
  for (const char *backend : {"simple", "l11"}) {
    const client::Error error = error_of([&] { (void)TestParser(large, backend); });
    EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED);
    EXPECT_STREQ(error.what(), error_of([&] { (void)TestParser(small, backend); }).what());
    EXPECT_TRUE(TestParser(insertions, backend).accepts("a word4999 b"));
  }
  EXPECT_TRUE(TestParser(large).accepts("x word4999 a"));
}

}  // namespace
}  // namespace intarsia::test
