// The corners of patterns. Python's tests compare random ones with the `regex` module.
#include "abi/pattern/pattern.h"

#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "abi/pattern/matcher.h"
#include "abi/pattern/set_automaton.h"

namespace intarsia::regex {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Offsets = std::vector<std::size_t>;

struct Patterns {
  explicit Patterns(const std::vector<std::string> &sources, PatternOptions options = {})
      : all((sources.size() + 63) / 64, UINT64_MAX) {
    for (std::uint32_t number = 0; number < sources.size(); ++number) {
      nfa.add(number, parse_pattern(sources[number], options, budget), budget);
    }
    nfa.finish(budget);
    matcher.emplace(nfa, budget);
  }

  // For each pattern, where its matches end.
  std::vector<Offsets> ends(std::string_view text, std::size_t begin = 0,
                            std::optional<std::uint32_t> shortest = {}) {
    std::vector<Offsets> found(nfa.patterns().size());
    matcher->set_text(text);
    matcher->run(begin, all, [&](const MatchEnds &some) {
      for (const std::uint32_t pattern : some.patterns) {
        for (std::size_t at = some.first; at <= (pattern == shortest ? some.first : some.last);
             ++at) {
          found[pattern].push_back(at);
        }
        if (pattern == shortest) {
          matcher->retire(pattern);
        }
      }
    });
    return found;
  }

  bool matches(std::string_view text) {
    const Offsets found = ends(text).front();
    return !found.empty() && found.back() == text.size();
  }

  Budget budget;
  std::vector<std::uint64_t> all;
  Nfa nfa;
  std::optional<Matcher> matcher;
};

struct Corner {
  const char *source;
  const char *matched;
  const char *unmatched;
};

void expect_corners(const std::vector<Corner> &corners, PatternOptions options = {}) {
  for (const auto &[source, matched, unmatched] : corners) {
    Patterns pattern({source}, options);
    EXPECT_TRUE(pattern.matches(matched)) << source;
    EXPECT_FALSE(pattern.matches(unmatched)) << source;
  }
}

TEST(Patterns, TakeWhatPeoplePaste) {
  expect_corners({{R"(\u4e00\U0001F600)", "一😀", "一"},
                  {R"(\101\0?\x42\x{43}\cJ)", "ABC\n", "ABC"},
                  {R"((?u)\w)", "é", "-"},
                  {R"((?a)\w\b.)", "aé", "éa"},
                  {"(?x) a [ #] # (b\n +", "a# ", "a"},
                  {"a{,3}b", "aab", "aaaab"},
                  {"a{x}{", "a{x}{", "a"},
                  {R"(\Q(a+\E+)", "(a++", "(aa"},
                  {R"([]\d-z])", "-", "y"},
                  {R"((?P<one>a)(?<two>b)(?#c))", "ab", "abc"},
                  {R"((?i)\p{Lu})", "a", "1"},
                  {"a(?i)b|c", "C", "AB"},
                  {R"(\p{Greek}\P{Greek})", "αa", "αα"},
                  {R"(\X)", "e\u0301", "ee"},
                  {R"(\X\X)", "🇫🇷🇩🇪", "🇫🇷"},
                  {R"(\R\n)", "\n\n", "\r\n"}});
}

TEST(Patterns, AgreeOnWhatAWordIs) {
  expect_corners(
      {{R"(\b\w+\b)", "हिन्दी", "-"}, {R"([^\W\d_]+)", "हिन्दी", "a_"}, {R"(.\B.)", "हि", "ह-"}});
}

TEST(Patterns, KeepToTheFirstMatchOfAnAtomicGroup) {
  expect_corners({{R"(\d+(?:,\d{3})*+)", "1,200", "12x"},
                  {"(?:(?:ab)*+|c)+d", "cabd", "ad"},
                  {"a*+a|b", "b", "aa"},
                  {"(?>a|ab)c", "ac", "abc"},
                  {"(?>a+?)b", "ab", "aab"},
                  {"(?:a*|b)*+bc", "aabc", "abbc"},
                  {"(?>(?:a?b?)*)[bc]", "babc", "ab"},
                  {"(?>(?>a|ab)c|abcd)", "abcd", "abc"},
                  {R"re("(?:[^"\\]++|\\.)*+")re", R"("a\"b")", R"("a\")"}});
}

TEST(Patterns, KeepInnerAnchors) {
  expect_corners({{R"((?:(?:^|\.)\d{1,3}){4})", "1.2.3.4", "1234"},
                  {R"((?m)a$\s^b)", "a\nb", "a b"},
                  {R"(a$\s)", "a\n", "a "}});
  EXPECT_THAT(Patterns({R"((?:(?:^|\.)\d){2}$)"}).ends("x1.2.3", 1).front(), ElementsAre(4));
}

TEST(Patterns, AreNormalizedButForTheirRanges) {
  expect_corners({{"e\u0301+", "éé", "é\u0301"},
                  {"[e\u0301x]", "é", "e"},
                  {"\u212B", "\u00C5", "A"},
                  {"[\uF900-\uFAFF]", "\uFA0E", "가"},
                  {"[\u1F00-\u1FFD]", "\u1F00", "a"}},
                 {.for_nfc = true});
}

TEST(Patterns, LookAroundPastTheirMatch) {
  Patterns patterns({R"((?<=\$ *)\d+(?!\d|\.\d))", R"(\d+(?=(?:\.(?<=2\.)\d)+;))"});
  EXPECT_THAT(patterns.ends("$ 12;", 2), ElementsAre(Offsets{4}, IsEmpty()));
  EXPECT_THAT(patterns.ends("$ 12.5;", 2), ElementsAre(IsEmpty(), Offsets{4}));
  EXPECT_THAT(patterns.ends("€12;", 3), ElementsAre(IsEmpty(), IsEmpty()));
}

TEST(Patterns, NameTheCauseAndPlaceOfAFault) {
  struct Fault {
    const char *source;
    std::size_t offset;
    const char *cause;
  };
  for (const auto &[source, offset, cause] :
       {Fault{"a(b", 3, "never closed"}, Fault{"a)", 1, "no group"},
        Fault{"a**", 2, "nothing here"}, Fault{"[b-a]", 3, "ends before"},
        Fault{"a{2,1}", 1, "lower count"}, Fault{R"(a\p{Elvish})", 1, "no Unicode property"},
        Fault{R"((a)\1)", 3, "refer back"}, Fault{R"(\uD800)", 2, "surrogate"},
        Fault{R"(\N{DASH})", 1, "by its name"}, Fault{"(?<=a++)b", 7, "lookbehind"},
        Fault{"(?:a{9999}){9999}", 17, "over the limit"}}) {
    try {
      Budget budget;
      parse_pattern(source, {}, budget);
      ADD_FAILURE() << source;
    } catch (const BadPattern &fault) {
      EXPECT_EQ(fault.offset(), offset) << source;
      EXPECT_THAT(fault.what(), HasSubstr(cause));
    }
  }
}

TEST(Patterns, AreLazyOnlyWhereThatChoosesAnEnd) {
  Budget budget;
  EXPECT_TRUE(Pattern("'.*?'", {}, budget).is_lazy());
  EXPECT_FALSE(Pattern(R"([*?]\*?(?=a+?b))", {}, budget).is_lazy());
}

TEST(Patterns, NestDeeplyWithoutRecursion) {
  std::string source = "a";
  for (int depth = 0; depth < 5000; ++depth) {
    source.insert(0, "(?=(").append(").?)");
  }
  Patterns pattern({source + '.'});
  EXPECT_TRUE(pattern.matches("a"));
  EXPECT_FALSE(pattern.matches("b"));
}

TEST(PatternMatcher, RunsTheChosenPatternsAtOnce) {
  std::vector<std::string> sources(70, "x");
  sources[0] = "[a-zé]+";
  sources[69] = "ab|abéc";
  Patterns patterns(sources);
  EXPECT_THAT(patterns.ends("abéc!").front(), ElementsAre(1, 2, 4, 5));
  patterns.all[0] = 0;
  EXPECT_THAT(patterns.ends("abéc!").front(), IsEmpty());
  EXPECT_THAT(patterns.ends("abéc!").back(), ElementsAre(2, 5));
}

TEST(PatternMatcher, GoesOnWithoutARetiredPattern) {
  Patterns patterns({"'.*?'", "'[^ ]*'"});
  EXPECT_THAT(patterns.ends("'a'b' 'c'", 0, 0), ElementsAre(Offsets{3}, Offsets{3, 5}));
  EXPECT_THAT(patterns.ends("'a'b' 'c'").front(), ElementsAre(3, 5, 7, 9));
}

std::string random_letters(std::size_t size, unsigned seed) {
  std::mt19937 dice(seed);
  std::string text;
  while (text.size() < size) {
    text += dice() % 2 == 0 ? 'a' : 'b';
  }
  return text;
}

// Each has a million states, the second's in its sweep.
TEST(PatternMatcher, EmptiesItsCacheWhenItIsFull) {
  const std::string text = random_letters(100'000, 1);
  Offsets after;
  Offsets before;
  for (std::size_t at = 1; at + 20 < text.size(); ++at) {
    after.insert(after.end(), text[at] == 'a' ? 1 : 0, at + 21);
    before.insert(before.end(), text[at + 20] == 'a' ? 1 : 0, at);
  }
  Patterns patterns({".+a.{20}", ".+(?=.{20}a)"});
  patterns.budget.begin(std::uint64_t{8} << 20, nullptr, nullptr);
  EXPECT_THAT(patterns.ends(text), ElementsAre(after, before));
}

TEST(PatternMatcher, StopsAtALimitAndIsThenAsGoodAsNew) {
  const std::string text = random_letters(3000, 2);
  const std::vector<std::string> sources{".*a.{20}(?!.{5}b)"};
  const std::vector<Offsets> expected = Patterns(sources).ends(text);
  for (std::uint64_t room = 1000; room < 200'000; room += room / 4) {
    Patterns patterns(sources);
    patterns.budget.begin(patterns.budget.held() + room, nullptr, nullptr);
    EXPECT_THROW(patterns.ends(text), LimitReached);
    patterns.budget.begin(UINT64_MAX, nullptr, nullptr);
    EXPECT_EQ(patterns.ends(text), expected);
  }
}

TEST(SetAutomaton, IsTheSmallestOrNone) {
  Budget budget;
  const auto size_for = [&](const char *source) {
    return automaton_of_pattern(parse_pattern(source, {}, budget), 100, budget)
        .value_or(SetAutomaton())
        .size();
  };
  EXPECT_EQ(size_for("^(ab|ac)*d$"), 3U);
  EXPECT_EQ(size_for(R"(\w+\w*)"), 2U);
  EXPECT_EQ(size_for(R"(\w+\b)"), 0U);
  EXPECT_EQ(size_for(".*a.{9}"), 0U);
}

}  // namespace
}  // namespace intarsia::regex
