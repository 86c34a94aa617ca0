// The order where operators look alike, share a helper or merge, and under contexts. Each case also
// holds after conversion to text.
#include <span>
#include <string>
#include <string_view>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::order {
namespace {

// The names of the best tree's nodes below the root, in preorder.
std::string best_names(const test::TestParser &parser, std::string_view sentence) {
  const intarsia_view text = client::view(sentence);
  const intarsia_batch one = client::batch_of({&text, 1});
  const auto trees = detail::make<client::Handle<intarsia_trees, intarsia_trees_free>>(
      intarsia_parser_tree, parser.parser().get(), &one, INTARSIA_BEST_TREE, nullptr);
  const intarsia_tree &tree = *intarsia_trees_at(trees.get(), 0);
  std::string names;
  for (const intarsia_node &node : std::span(tree.nodes, tree.node_count).subspan(1)) {
    names += intarsia_parser_node_name(parser.parser().get(), node.name).data;
  }
  return names;
}

// Each of X, Y and Z derives the word `a`.
void expect_best(const std::string &right_side, std::string_view sentence, std::string_view names) {
  const test::TestParser parser("%ebnf\nS -> " + right_side + "\nX -> 'a'\nY -> 'a'\nZ -> 'a'");
  EXPECT_EQ(best_names(parser, sentence), names) << right_side;
  const std::string converted = test::write_grammar(parser.grammar());
  EXPECT_EQ(best_names(test::TestParser(converted), sentence), names) << converted;
}

TEST(OrderOfOperators, AnEmptyAlternativeKeepsItsPlace) {
  expect_best("X? Z*", "a", "X");
  expect_best("(X | ε) Z*", "a", "X");
  expect_best("(ε | X) Z*", "a", "Z");
  expect_best("(ε | X+) Z*", "a a", "ZZ");
  expect_best("('b' | ε | X) Z*", "a", "Z");
  expect_best("(X X | ε | Y) Z*", "a a", "XX");
  expect_best("(ε | X) X? Z*", "a a", "XZ");
}

TEST(OrderOfOperators, AGroupIsNoCountThoughItHasTheSameRules) {
  expect_best("X{1,2} Z*", "a a", "XX");
  expect_best("(X | X X) Z*", "a a", "XZ");
  expect_best("(X | X X{1,2}) Z*", "a a a", "XZZ");
  expect_best("(X | X X) Y X{1,2} Z*", "a a a a a", "XYXXZ");
  expect_best("(X{0,3}) Z*", "a a a a", "XXXZ");
}

TEST(OrderOfOperators, ALongCountGoesOnWhileAnotherAlternativeIsOpen) {
  const std::string lines = test::repeat("a", 150) + "b " + test::repeat("a", 201) + "b";
  expect_best("((X | Y){0,200} Z? 'b')* | (Y | 'b')*", lines, std::string(350, 'X') + 'Z');
}

TEST(OrderOfOperators, NestedRepetitionsGoOn) {
  for (const char *side : {"(X+)+", "(X*)*", "(X+)?", "(X?)+", "(X{1,2})*", "(X?){3}", "(X+){2}",
                           "(X+ | Y)*", "(X* Y*)*", "(X | ε)*"}) {
    expect_best(side + std::string(" Z*"), "a a a", "XXX");
  }
  expect_best("(X? Y?){1,2} Z*", "a a a a a", "XYXYZ");
}

TEST(OrderOfOperators, MergedRepetitionsHaveTheOrderOfTheMergedForm) {
  expect_best("(X? Y?)*", "a a", "XX");
  expect_best("(Y 'b' | X+ | 'b')*", "a a b", "XY");
}

TEST(OrderOfOperators, ADuplicateStandsWhereItIsFirstHeaviest) {
  expect_best("(X | Y | X)+", "a", "X");
  expect_best("X | Y | X", "a", "X");
  expect_best("X [0.5] | Y | X", "a", "Y");
  expect_best("(X [0.5] | Y | X)+", "a", "Y");
}

TEST(OrderOfOperators, ASharedHelperIsNoCycle) {
  expect_best("(A | X) 'b'?\nA -> (A | X) 'b'?", "a", "AX");
}

TEST(OrderUnderContexts, PassesOverARuleWhoseContextIsNotMet) {
  const std::string lists = "V+\nV -> ['b'] X | Y ['b'] | Z | 'b'";
  expect_best(lists, "b a b", "VVXV");
  expect_best(lists, "a b", "VYV");
  expect_best(lists, "a a", "VZVZ");
}

TEST(OrderUnderContexts, HoldsWhereNoContextBearsOnTheSentence) {
  expect_best("X | Y | 'b' V\nV -> ['b'] Z", "a", "X");
  expect_best("Y | X | 'b' V\nV -> ['b'] Z", "a", "Y");
}

// The first tree of all is no parse, since each of its two rules needs the other to go last.
TEST(OrderUnderContexts, GivesAParseWhereTheFirstTreeIsNone) {
  const test::TestParser parser("S -> L R\nL -> X [R] | Y\nR -> [L] X | Y\nX -> 'a'\nY -> 'a'");
  EXPECT_THAT(best_names(parser, "a a"), testing::AnyOf("LXRY", "LYRX"));
}

TEST(OrderUnderContexts, GivesWayToAnyParseAtTheMemoryLimit) {
  const test::TestParser parser("S -> S S | A | '.'\nA -> 'a' ['.'] | 'a' ['a']");
  const std::string sentence = test::repeat("a", 150) + ".";
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 8 << 20};
  EXPECT_FALSE(parser.parse(sentence, {.count = true}, &limits).has_derivation_count());
  const v1::Result result = parser.parse(sentence, {.derivations = 1, .best = true}, &limits);
  ASSERT_EQ(result.derivations_size(), 1);
  parser.parser().verify(sentence, result.derivations(0));
}

}  // namespace
}  // namespace intarsia::order
