#include <chrono>
#include <cmath>
#include <string>
#include <vector>

#include "tests/bindings/cpp/interface.h"

namespace intarsia::test {
namespace {

std::vector<std::string> brackets_of(const std::vector<Tree> &trees) {
  std::vector<std::string> lines;
  lines.reserve(trees.size());
  for (const Tree &tree : trees) {
    lines.push_back(tree.to_string());
  }
  return lines;
}

TEST(CppTree, SpansIndexTheTextAsItWasGiven) {
  const std::string text = "  call Zoe\u0308 李 at 5 ";
  const Parser parser =
      parser_of("%ebnf\n%split text\nCall -> 'call' Name 'at' Hour\nName -> .+\nHour -> /[0-9]+/");
  for (const Tree &tree : {parser.tree(text), parser.parse(text, {.tree = true}).tree()}) {
    const Tree name = tree.find("Name").value();
    EXPECT_EQ(name.span(), (Span{text.find('Z'), text.find(" at")}));
    EXPECT_EQ(name.text(), "Zoe\u0308 李");
    EXPECT_EQ(name.source(), text);
    EXPECT_THAT(brackets_of(tree.children()),
                ElementsAre("call", "(Name Zoe\u0308 李)", "at", "(Hour 5)"));
    EXPECT_EQ(name.rule(), 1);
    EXPECT_EQ(name.children()[0].rule(), std::nullopt);
    EXPECT_EQ(name.find("Hour"), std::nullopt);
    EXPECT_EQ(name.walk().size(), 3);
  }
}

TEST(CppTree, IsTheBestOne) {
  const Parser parser = parser_of("S -> A [0.2] | B [0.5] | C [0.3]\nA -> 'x'\nB -> 'x'\nC -> 'x'");
  const std::vector<Tree> trees =
      parser.parse("x", {.derivations = 3, .best = true, .tree = true}).trees();
  ASSERT_THAT(brackets_of(trees), ElementsAre("(S (B x))", "(S (C x))", "(S (A x))"));
  EXPECT_NEAR(trees[1].log_weight().value(), std::log(0.3), 1e-12);
  EXPECT_EQ(parser.tree("x"), trees[0]);
  EXPECT_NE(parser.tree("x"), trees[1]);
}

TEST(CppTree, ABatchHasOneForEachAcceptedSentence) {
  const std::vector<Sentence> batch{"b a", "a a b b"};
  const auto answers = parser_of("%axiom a b\n(a, a b, b)").tree_batch(batch, Choice::kAny);
  EXPECT_TRUE(answers[0].outcome.rejected() && !answers[0].tree);
  EXPECT_EQ(answers[1].tree.value().to_string(), "(axiom0 a (rule0 a b) b)");
}

TEST(CppTree, ARejectionPointsAtItsPlace) {
  const auto error = thrown_by<Rejected>([] { return parser_of(kSums).tree("n +\n  + n"); });
  EXPECT_THAT(error.what(), HasSubstr("at line 2, column 3"));
  EXPECT_EQ(error.status(), INTARSIA_BAD_INPUT);
  const Rejection &at = error.rejection();
  EXPECT_THAT((std::vector<std::size_t>{*at.position, *at.offset, at.line, at.column}),
              ElementsAre(2, 6, 2, 3));
  EXPECT_THAT(at.expected, ElementsAre("n"));
  EXPECT_TRUE(parser_of(kSums).parse("n n", {.explain = true}).rejection().value().end_expected);
}

TEST(CppTree, ARejectionHasTheNameOfAPatternBesideIt) {
  const Parser parser = parser_of("%ebnf\n%split tokens\nS -> 'wait' Amount\nAmount -> /[0-9]+/");
  const Rejection why = parser.parse("wait up", {.explain = true}).rejection().value();
  ASSERT_EQ(why.expected_names.size(), 1);
  EXPECT_EQ(why.expected_names.front().pattern, "/[0-9]+/");
  EXPECT_EQ(why.expected_names.front().name, "Amount");
}

TEST(CppTree, NoLighterTreeStandsInForTheBest) {
  const Parser parser(Host(), Grammar::load(INTARSIA_SOURCE_DIR "/docs/examples/telescope.pcfg"),
                      "acsg-basic");
  const std::vector<Sentence> batch{"Ada saw the comet"};
  EXPECT_THROW(static_cast<void>(parser.tree(batch.front())), Error);
  EXPECT_FALSE(parser.tree_batch(batch).front().tree.has_value());
  EXPECT_TRUE(parser.tree_batch(batch, Choice::kAny).front().tree.has_value());
}

TEST(CppTree, AStoppedSentenceHasNone) {
  const Parser parser(Host(), Grammar::load(INTARSIA_SOURCE_DIR "/docs/examples/doubling.csg"),
                      "acsg-basic");
  const std::string endless = "0 1" + repeated(" 0", 60);
  EXPECT_EQ(thrown_by([&] { return parser.tree(endless, {.max_memory = 1 << 20}); }).reason(),
            Reason::kMemoryLimit);
  const Result late = parser.parse(endless, {.tree = true}, {std::chrono::milliseconds(5)});
  EXPECT_EQ(thrown_by([&] { return late.tree(); }).reason(), Reason::kTimeLimit);
}

TEST(CppTree, OneThatWasNotAskedForNamesTheOption) {
  const Parser parser = parser_of(kSums);
  for (const bool best : {false, true}) {
    const Result result = parser.parse("n", {.best = best});
    EXPECT_THAT(thrown_by([&] { return result.tree(); }).what(), HasSubstr("ParseOptions::tree"));
    EXPECT_THAT(thrown_by([&] { return result.trees(); }).what(), HasSubstr("ParseOptions::tree"));
  }
  EXPECT_THROW((void)parser.parse("+", {.tree = true}).tree(), Rejected);
  EXPECT_TRUE(parser.parse("+", {.tree = true}).trees().empty());
}

TEST(CppDerivation, ReplaysUntilItIsSpoilt) {
  const Parser parser = parser_of(kSums);
  const Sentence sentence = Sentence::text("1 + n", {{0, 1, "n", 0.5}});
  Derivation derivation = parser.parse(sentence, {.best = true}).derivations().at(0);
  EXPECT_NEAR(derivation.log_weight.value(), std::log(0.25 * 0.75 * 0.75 * 0.5), 1e-9);
  EXPECT_TRUE(derivation.readings.at(0).given);
  EXPECT_EQ(derivation.readings[0].reading.weight, 0.5);
  EXPECT_NO_THROW(parser.verify(sentence, derivation));
  derivation.steps.at(2).position = 1;
  EXPECT_EQ(thrown_by([&] { parser.verify(sentence, derivation); }).status(),
            INTARSIA_BAD_DERIVATION);

  const Parser two_axioms = parser_of("%axiom a\n%axiom b\n(b, c, ε)");
  EXPECT_EQ(two_axioms.parse("b c", {.derivations = 1}).derivations().at(0).axiom, 1);
  EXPECT_NO_THROW(two_axioms.verify("b c", {.axiom = 1, .steps = {{0, 0}}}));
  EXPECT_THROW(two_axioms.verify("b c", {.axiom = 0, .steps = {{0, 0}}}), Error);
}

TEST(CppTree, NoDepthNeedsAStack) {
  constexpr int kDepth = 200'000;
  const Parser parser = parser_of("S -> S 'a' | 'a'");
  const Tree tree = parser.tree(repeated("a ", kDepth));
  EXPECT_TRUE(tree == parser.parse(tree.source(), {.tree = true}).tree());
  EXPECT_EQ(tree.find_all("S").size(), kDepth);
  EXPECT_TRUE(tree.to_string() == repeated("(S ", kDepth) + "a)" + repeated(" a)", kDepth - 1));
}

}  // namespace
}  // namespace intarsia::test
