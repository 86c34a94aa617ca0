// Generating from, and checking, grammars with patterns, operators and large lexicons.
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/tools/generated.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

TEST(GenerateOperators, GivesSamplesThatParseBack) {
  for (const char *pattern :
       {R"([0-9]+(\.[0-9]+)?)", R"(\w+@\w+\.(com|org))", R"([^\x{0}-\x{7F}]{2})", R"(\p{Greek}+)",
        R"((?i)^(?:a|b)*?[[:xdigit:]]{8}$)", R"((?!0)\d\Q+?\E(?<n>[]x]))", R"(\s*x\x41\/.)",
        "a*b*"}) {
    const TestParser parser("%ebnf\nS -> /" + std::string(pattern) + "/ . 'end'i");
    for (const Wish &wish : {Wish{}, Wish{.seed = 1}}) {
      const Generated generated = generate(parser.grammar(), wish);
      ASSERT_FALSE(generated.sentences.empty()) << pattern;
      for (const std::string &sentence : generated.sentences) {
        EXPECT_TRUE(parser.accepts(sentence)) << pattern << ' ' << sentence;
      }
    }
  }
}

TEST(GenerateOperators, ListsOneExampleForEachPatternWithoutRepeats) {
  const Generated generated = generate("%ebnf\nS -> 'a' | /[a-z]+/ | /\\d{2}/ | /\\s/");
  EXPECT_THAT(generated.sentences, ElementsAre("a", "00"));
  EXPECT_THAT(generated.detail, HasSubstr("one example for each pattern; none has /\\s/"));
  EXPECT_THAT(error_of([] { generate("%ebnf\n%axiom /\\s/"); }).what(), HasSubstr("no example"));
}

TEST(GenerateOperators, GivesTextsThatParseBackUnderTokens) {
  for (const char *rules :
       {R"(S -> (/".*?"/ | /[a-z]\w*/ | /-?\d+(\.\d+)?/ | '-' | "'s" | .)*)",
        R"(S -> (/[a-z]+/ '=' /[^\n]+/)+)", R"(S -> (/#[^\n]*\n/ | 'a b' | /[^,]+/ ',')+)",
        "%keep-newlines\nS -> (/[a-z]+/ /.*/ /\\r?\\n/ | /\\n+/)+",
        "%skip /[a-m#].*/\nS -> (/[a-z]+/ | '#' | '+')+", "%axiom /#.*/\n(ε, /;.*/ a, ε)"}) {
    const TestParser parser("%ebnf\n%split tokens\n" + std::string(rules));
    for (const Wish &wish : {Wish{.count = 60}, Wish{.count = 60, .seed = 1}}) {
      const Generated generated = generate(parser.grammar(), wish);
      EXPECT_EQ(generated.texts.size(), 60) << rules;
      for (const std::string &text : generated.texts) {
        EXPECT_TRUE(parser.accepts(text)) << rules << '\n' << text;
      }
    }
  }
}

TEST(GenerateOperators, LeavesOutWhatALongerMatchHides) {
  const std::string lines = "%ebnf\n%split tokens\n%keep-newlines\n";
  const Generated few = generate(lines + "S -> /#.*/ 'b'? | 'c' /\\n/ 'd'");
  EXPECT_THAT(few.texts, ElementsAre("#", "c\nd"));
  EXPECT_THAT(few.detail, HasSubstr("left out"));
  for (const Wish &wish : {Wish{}, Wish{.seed = 1}}) {
    EXPECT_THAT(generate(lines + "S -> /#.*/ 'b'+", wish).detail, HasSubstr("gave up after 0"));
  }
}

TEST(GenerateOperators, TakesOptionsBesideContexts) {
  const std::string rules = "\nDet -> 'an' [V] | 'a' ['red']\nV -> 'egg'";
  EXPECT_THAT(generate("%ebnf\nS -> (Det 'red'? V)?" + rules).sentences,
              ElementsAre("", "an egg", "a red egg"));
  const TestParser parser("%ebnf\nS -> Det 'red'? 'b'? V 'c'? 'd'? 'e'? 'f'? 'g'?" + rules);
  const Generated all = generate(parser.grammar(), {.max_length = 20});
  EXPECT_EQ(all.sentences.size(), 3 * 32);
  for (const std::string &sentence : all.sentences) {
    EXPECT_TRUE(parser.accepts(sentence)) << sentence;
  }
}

TEST(GenerateOperators, ListsALongChainInLinearMemory) {
  std::string text;
  for (int link = 0; link < 5000; ++link) {
    text += 'N' + std::to_string(link) + " -> N" + std::to_string(link + 1) + " | N" +
            std::to_string(link + 2) + " | 'w" + std::to_string(link) + "'\n";
  }
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 32 << 20};
  const Generated generated = generate(text, {.max_length = 1}, &limits);
  EXPECT_EQ(generated.ending, v1::ENDING_EXHAUSTED);
  EXPECT_EQ(std::set(generated.sentences.begin(), generated.sentences.end()).size(), 5000);
}

TEST(GenerateOperators, DrawsEachWordOfALargeLexiconByWeight) {
  std::string text = "S -> D N\nD -> 'a' [C] | 'an' [W]\nN -> C | W\nC -> 'heavy' [5000]\n";
  for (int word = 0; word < 5000; ++word) {
    text += "C -> 'c" + std::to_string(word) + "'\nW -> 'w" + std::to_string(word) + "'\n";
  }
  const Generated generated = generate(text, {.count = 1000, .seed = 1});
  EXPECT_THAT(generated.sentences,
              testing::Each(testing::MatchesRegex("a heavy|a c[0-9]+|an w[0-9]+")));
  EXPECT_NEAR(static_cast<double>(std::ranges::count(generated.sentences, "a heavy")), 250, 60);
  EXPECT_GT(std::set(generated.sentences.begin(), generated.sentences.end()).size(), 650);
}

TEST(CheckOperators, SpeaksOfWhatWasWritten) {
  const v1::GrammarReport report =
      host().check(grammar_from("%ebnf\nS -> 'a' | Loop\nLoop -> ('b' Gone){2,4}\nSpare -> 'c'*")
                       .SerializeAsString());
  EXPECT_EQ(report.rule_count(), 4);
  EXPECT_EQ(report.nonterminal_count(), 4);
  std::vector<std::string> warnings;
  for (const v1::Diagnostic &warning : report.warnings()) {
    warnings.push_back(warning.message());
  }
  EXPECT_THAT(warnings, UnorderedElementsAre(HasSubstr("its first rule needs Gone"),
                                             HasSubstr("Gone has no rule"),
                                             HasSubstr("Spare is unreachable")));
}

}  // namespace
}  // namespace intarsia::test
