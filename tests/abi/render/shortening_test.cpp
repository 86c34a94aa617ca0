// What is too large to show is cut, and says so.
#include <algorithm>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/abi/render/rendered.h"

namespace intarsia::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr std::array kShortenedFormats = {v1::FORMAT_TEXT, v1::FORMAT_DRAWING, v1::FORMAT_SVG,
                                          v1::FORMAT_DOT};

void expect_shortened(const TestParser &parser, const v1::Result &result, const char *words) {
  for (const v1::Format format : kShortenedFormats) {
    SCOPED_TRACE(v1::Format_Name(format));
    const std::string text = render(parser, result, format);
    EXPECT_THAT(text, testing::ContainsRegex(std::string("shortened: [a-z0-9 ]* ") + words));
    EXPECT_LT(text.size(), 500'000U);
  }
}

TEST(Shortening, ADeepDerivationOnASmallStack) {
  constexpr std::ptrdiff_t kDepth = 200'000;
  for (const std::string_view grammar : {kNested, kPairs}) {
    const TestParser parser(grammar);
    on_small_stack([&] {
      const v1::Result result =
          parser.parse(repeat("a", kDepth) + repeat("b", kDepth), {.derivations = 1});
      expect_shortened(parser, result, "(steps|nodes)");
      EXPECT_EQ(std::ranges::count(render(parser, result, v1::FORMAT_TREE), 'b'), kDepth);
    });
  }
}

TEST(Shortening, AWideDerivation) {
  const TestParser parser(kPairs);
  expect_shortened(parser, parser.parse(repeat("a b", 1000), {.derivations = 1}), "(steps|nodes)");
  EXPECT_THAT(rendered(kPairs, repeat("a b", 40)), HasSubstr("each form is cut to 64 symbols"));
}

TEST(Shortening, ALargeChart) {
  for (const std::string_view grammar : {kPairs, std::string_view("S -> S 'a' 'b' |")}) {
    const TestParser parser(grammar);
    expect_shortened(parser, parser.parse(repeat("a b", 300), {.chart = true}),
                     "of 60[01] (tokens|vertices)");
  }
}

TEST(Shortening, ManyDerivationsInAPicture) {
  for (const v1::Format format : {v1::FORMAT_SVG, v1::FORMAT_DOT}) {
    EXPECT_THAT(rendered("S -> S S | 'a'", "a a a a a", format, {.derivations = 99}),
                HasSubstr("shortened: 12 of 14 derivations"));
  }
}

TEST(Shortening, KeepsTheCaretUnderItsToken) {
  for (const std::size_t pairs_before : {0, 3, 200}) {
    for (const std::size_t pairs_after : {0, 200}) {
      const std::string text =
          rendered(kPairs, repeat("a b", pairs_before) + "x " + repeat("a b", pairs_after));
      const std::size_t line_end = text.find('\n', 1);
      const std::size_t ellipsis_bytes = text.starts_with("\nrejected: …") ? 2 : 0;
      EXPECT_EQ(text.find('x') - ellipsis_bytes, text.find('^') - line_end) << text;
      EXPECT_LT(line_end, 84U) << text;
    }
  }
}

TEST(Shortening, ALongTokenAndALongListOfTokens) {
  const std::string token(10'000, 'x');
  for (const v1::Format format : kShortenedFormats) {
    EXPECT_THAT(rendered("S -> '" + token + "'", token, format),
                Not(HasSubstr(token.substr(0, 500))));
  }
  std::string grammar = "S -> 'x'";
  for (int i = 0; i < 99; ++i) {
    grammar += " | '" + std::to_string(i) + "'";
  }
  EXPECT_THAT(rendered(grammar, ""), HasSubstr(" or one of 85 more\n"));
}

TEST(Shortening, LeavesThirtyTokensWhole) {
  for (const v1::Format format : kShortenedFormats) {
    for (const bool chart : {false, true}) {
      EXPECT_THAT(rendered(kPairs, repeat("a", 15) + repeat("b", 15), format,
                           {.derivations = 1, .chart = chart}),
                  Not(HasSubstr("shortened")));
    }
  }
}

}  // namespace
}  // namespace intarsia::test
