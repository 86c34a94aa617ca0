// Writing a context-free grammar for NLTK, against the oracle.
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <utility>

#include <gmock/gmock.h>

#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

std::string as_cfg(const std::string &text) {
  return write_grammar(grammar_from(text), INTARSIA_NOTATION_CFG);
}

// What lies between the markers in the sentences that have them. Each token is one letter.
std::set<std::string> between(const std::set<std::string> &sentences, char begin, char end) {
  std::set<std::string> inner;
  for (const std::string &sentence : sentences) {
    if (sentence.size() >= 3 && sentence.front() == begin && sentence.back() == end) {
      inner.insert(sentence.size() == 3 ? "" : sentence.substr(2, sentence.size() - 4));
    }
  }
  return inner;
}

constexpr std::size_t kCfgLength = 5;

TEST(WriteCfg, KeepsTheLanguageOfRandomGrammars) {
  for (const Family family :
       {Family::kSimpleInsertion, Family::kL11Insertion, Family::kContextFree}) {
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
      const std::string text = random_grammar(family, seed);
      ASSERT_EQ(language(grammar_from(as_cfg(text)), kCfgLength),
                language(grammar_from(text), kCfgLength))
          << text;
    }
  }
}

// Here the markers are ordinary letters, so rules insert them, and insert before and after them.
TEST(WriteCfg, LeavesOutTheMarkersOfRandomGrammars) {
  std::size_t compared = 0;
  for (const Family family : {Family::kL11Insertion, Family::kContextFree}) {
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
      const char end = seed % 2 == 0 ? 'a' : 'b';
      const std::string text = random_grammar(family, seed) + "\n%markers a " + end;
      const std::set<std::string> expected =
          between(language(grammar_from(text), kCfgLength + 1), 'a', end);
      ASSERT_EQ(language(grammar_from(as_cfg(text)), kCfgLength - 1), expected) << text;
      compared += expected.size();
    }
  }
  EXPECT_GT(compared, 200);
}

TEST(WriteCfg, NamesEachGapAndNeedsNoEmptyRule) {
  EXPECT_EQ(as_cfg("%axiom a b\n(a, a b, b)"),
            "%start S\nS -> 'a' a^b\na^b -> 'b'\na^b -> 'a' a^b 'b'\n");
}

TEST(WriteCfg, KeepsTheNameOfTheStartSymbolWithoutItsMarkers) {
  EXPECT_EQ(write_grammar(grammar_from("%markers < >\nTop -> '<' 'a' '>'"), INTARSIA_NOTATION_CFG),
            "%start Top\nTop -> 'a'\n");
}

TEST(WriteCfg, StaysLinearWhenNoRuleHasAContext) {
  std::string text = "%axiom ε\n";
  for (int word = 0; word < 500; ++word) {
    text += "(ε, w" + std::to_string(word) + ", ε)\n";
  }
  EXPECT_LE(grammar_from(as_cfg(text)).rules_size(), 4 * 500 + 2);
}

TEST(WriteCfg, SpellsAContextFreeGrammarAsNltkMust) {
  EXPECT_EQ(as_cfg("S → PRP$ PRP_24 -L- É' ‘a’ “it's” [0.5] | ε | ε\nÉ' ::= S"),
            "%start S\nS -> PRP_24-2 PRP_24 _2dL- É_27 'a' \"it's\"\nS ->\nÉ_27 -> S\n");
}

TEST(WriteCfg, GivesTheEmptyLanguageARule) {
  EXPECT_THAT(language(grammar_from(as_cfg("%markers a b\n%axiom c")), 3), testing::IsEmpty());
}

TEST(WriteCfg, RefusesWithTheRuleOrTerminalAtFault) {
  for (const auto &[text, words] :
       {std::pair{"%axiom a\n(a a, b, ε)", "(a a, b, ε) has a context of several symbols"},
        {"S -> A B\nA -> 'a' [B]", "A -> 'a' [B] has a context"},
        {"S -> A B\nA B -> B A", "rewrites several symbols"},
        {"S -> A\nA -> “'\"”", "both kinds of quote"}}) {
    const std::string grammar = text;
    const client::Error error = error_of([&] { as_cfg(grammar); });
    EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED);
    EXPECT_THAT(error.what(),
                testing::AllOf(testing::StartsWith("test:2:"), testing::HasSubstr(words)));
  }
}

}  // namespace
}  // namespace intarsia::test
