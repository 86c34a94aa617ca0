// What the oracle leaves open, and the cases that a writer of grammars meets first.
#include <array>
#include <string>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TestParser tokens(const std::string &rules) { return TestParser("%ebnf\n%split tokens\n" + rules); }

v1::Tree best_tree(const TestParser &parser, std::string_view text) {
  v1::ParseOptions options;
  options.set_best(true);
  options.set_tree(true);
  const std::array views{client::view(text)};
  const v1::Results results = parser.parser().parse(client::batch_of(views), options);
  return results.results(0).derivations().at(0).tree();
}

// What the call for one tree says of a rejected text, which it has not cut into pieces.
std::string complaint(const TestParser &parser, std::string_view text) {
  const std::array views{client::view(text)};
  const intarsia_batch batch = client::batch_of(views);
  intarsia_trees *trees = nullptr;
  return error_of([&] {
           client::call(intarsia_parser_tree, parser.parser().get(), &batch, INTARSIA_BEST_TREE,
                        nullptr, &trees);
         })
      .what();
}

TEST(Tokens, ALoneEpsilonIsALetter) {
  EXPECT_TRUE(tokens("S -> 'ε'").accepts("ε"));
  EXPECT_FALSE(tokens("S -> 'a'?").accepts("ε"));
}

TEST(Tokens, ARejectionPointsPastWhatIsSkipped) {
  const TestParser parser = tokens("%skip /#[^\\n]*/ 'um'\nS -> 'go' /[0-9]+/? | 'um' 'no'");
  EXPECT_THAT(complaint(parser, "go # on\r\n um go"), HasSubstr("at line 2, column 5"));
  EXPECT_THAT(complaint(parser, "# on\ngo 1 ?"), HasSubstr("at line 2, column 6"));
  EXPECT_THAT(complaint(parser, "# on"), HasSubstr("the sentence ends too soon"));
  EXPECT_THAT(complaint(parser, "um um"), HasSubstr("the sentence ends too soon"));
}

TEST(Skipping, ATerminalTakesTheFirstWordOfARun) {
  const TestParser parser = tokens("%skip 'um'\nS -> 'call' . 'now'");
  EXPECT_EQ(parser.parse("call um um um now", {.count = true}).derivation_count(), "1");
  EXPECT_THAT(best_tree(parser, "call um um um now").begin(), ElementsAre(0, 0, 5, 14));
}

TEST(Skipping, FillersThatOverlapAddNoAmbiguity) {
  const TestParser parser = tokens("%skip 'you' 'know' 'you know'\nS -> 'a' 'b'");
  EXPECT_EQ(parser.parse("you know a you know b you know", {.count = true}).derivation_count(),
            "1");
}

TEST(Skipping, ATextOfFillersIsEmptyUnlessARuleHasThem) {
  EXPECT_THAT(best_tree(tokens("%skip 'um'\nS -> .*"), "um um").size(), ElementsAre(1));
  EXPECT_THAT(best_tree(tokens("%skip 'um'\nS -> 'um'?"), "um um").size(), ElementsAre(2, 1));
  EXPECT_THAT(best_tree(tokens("%skip 'um'\nS -> ('um' 'no')?"), "um um").size(), ElementsAre(1));
}

}  // namespace
}  // namespace intarsia::test
