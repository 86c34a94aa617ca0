// Search through intarsia.hpp.
#include <iterator>
#include <ranges>
#include <string>
#include <vector>

#include "interface.h"

namespace intarsia::test {
namespace {

static_assert(std::ranges::forward_range<Matches> && std::ranges::common_range<Matches>);

constexpr std::string_view kAmounts = R"(
%ebnf
%split tokens
Amount -> Price | Weight
Price -> '$' N => {dollars: N}
Weight -> N 'kg' => {grams: N * 1000}
N -> /[0-9]+/ => number(text))";

std::vector<std::string> texts_of(const Matches &matches) {
  std::vector<std::string> texts;
  for (const Match &match : matches) {
    texts.emplace_back(match.text());
  }
  return texts;
}

TEST(Search, GivesMatchesThatOutliveTheParser) {
  const std::vector<Match> found = parser_of(kAmounts).find_all("é: 2 kg for $15").so_far();
  ASSERT_EQ(found.size(), 2);
  EXPECT_EQ(found[0].name(), "Weight");
  EXPECT_EQ(found[0].span(), (Span{4, 8}));
  EXPECT_EQ(found[0].text(), "2 kg");
  EXPECT_EQ(found[0].value()["grams"].as_integer(), 2000);
  EXPECT_EQ(found[1].tree().to_string(), "(Amount (Price $ (N 15)))");
  EXPECT_EQ(found[1].tree().find("N")->span(), (Span{14, 16}));
  EXPECT_EQ(found[0].tree().source().data(), found[1].tree().source().data());
}

TEST(Search, TakesOptions) {
  const Parser runs = parser_of("%ebnf\nS -> /[a-c]/+");
  EXPECT_THAT(texts_of(runs.find_all("a b c x a")), ElementsAre("a b c", "a"));
  EXPECT_THAT(texts_of(runs.find_all("a b c", {.max_span = 2})), ElementsAre("a b", "c"));
  EXPECT_THAT(texts_of(runs.find_all("a b", {.all = true})), ElementsAre("a b", "a", "b"));
}

TEST(Search, TakesABatchOfAnySentences) {
  const std::vector<Sentence> batch{"$1 $2", "", Sentence::tokens({"just", "3", "kg"})};
  const std::vector<Matches> found = parser_of(kAmounts).find_batch(batch, {}, {.threads = 2});
  ASSERT_EQ(found.size(), 3);
  EXPECT_THAT(texts_of(found[0]), ElementsAre("$1", "$2"));
  EXPECT_EQ(found[1].begin(), found[1].end());
  EXPECT_THAT(texts_of(found[2]), ElementsAre("3 kg"));
  EXPECT_FALSE(found[2].stopped());
}

TEST(Search, ThrowsAfterTheMatchesThatALimitLeft) {
  const Parser parser = parser_of(kAmounts);
  const Matches found = parser.find_all(repeated("$1 ", 20'000), {}, {.max_memory = 1 << 20});
  std::size_t seen = 0;
  const auto stop = thrown_by<SearchStopped>([&] {
    for (const Match &match : found) {
      EXPECT_EQ(match.span().begin, 3 * seen++);
    }
  });
  EXPECT_GT(seen, 0);
  EXPECT_EQ(seen, found.so_far().size());
  EXPECT_EQ(stop.offset(), 3 * seen);
  EXPECT_EQ(stop.reason(), Reason::kMemoryLimit);
  EXPECT_EQ(found.stopped()->offset(), stop.offset());

  Cancel cancel;
  cancel.request();
  const Matches none = parser.find_all("$1", {}, {.cancel = &cancel});
  EXPECT_STREQ(thrown_by<SearchStopped>([&] { return none.begin(); }).what(),
               "error: the search stopped at byte 0: the work was cancelled");
}

TEST(Search, TakesABuiltInGrammar) {
  const Matches found = Parser(Grammar::load("en/numbers")).find_all("all twenty-five owls");
  EXPECT_EQ(found.begin()->value().as_integer(), 25);
}

TEST(Search, HeedsTheNegatedContextsOfABuiltGrammar) {
  const Builder builder{.rules = {{.replaced = {Builder::nonterminal("S")},
                                   .replacement = {"a"},
                                   .not_left = {"x"},
                                   .not_right = {"y", "z"}}}};
  const Matches found = Parser(builder.build()).find_all("x a , a y a z a x");
  ASSERT_EQ(std::ranges::distance(found), 1);
  EXPECT_EQ(found.begin()->span(), (Span{14, 15}));
}

}  // namespace
}  // namespace intarsia::test
