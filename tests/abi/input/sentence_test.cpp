#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using namespace std::string_view_literals;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::vector<std::string> tokens_of(std::string_view text,
                                   intarsia_split split = INTARSIA_SPLIT_WORDS) {
  static const TestParser kParser("S -> 'a'");
  const intarsia_view view = client::view(text);
  const v1::Result result =
      kParser.parser().parse(client::batch_of({&view, 1}, split), {}).results(0);
  return {result.tokens().begin(), result.tokens().end()};
}

TEST(Sentences, SplitAtAnyWhiteSpace) {
  EXPECT_THAT(tokens_of(" a\tb\u00A0c\u3000\u2009d\r\n"), ElementsAre("a", "b", "c", "d"));
  EXPECT_THAT(tokens_of("à… \x01"), ElementsAre("à…", "\x01"));
  EXPECT_THAT(tokens_of(" \t"), IsEmpty());
}

TEST(Sentences, SplitIntoCharactersAsAReaderSeesThem) {
  EXPECT_THAT(tokens_of("ab e\u0301x\u0323🇸🇪", INTARSIA_SPLIT_CHARACTERS),
              ElementsAre("a", "b", "é", "x\u0323", "🇸🇪"));
}

TEST(Sentences, SplitAtNulsKeepEverythingElse) {
  EXPECT_THAT(tokens_of("New York\0\0ε\0"sv, INTARSIA_SPLIT_NUL), ElementsAre("New York", "", "ε"));
  EXPECT_THAT(tokens_of("ε\0"sv, INTARSIA_SPLIT_NUL), ElementsAre("ε"));
  EXPECT_THAT(tokens_of("", INTARSIA_SPLIT_NUL), IsEmpty());
}

TEST(Sentences, OnlyALoneEpsilonIsEmpty) {
  EXPECT_THAT(tokens_of(" ε "), IsEmpty());
  EXPECT_THAT(tokens_of("ε", INTARSIA_SPLIT_CHARACTERS), IsEmpty());
  EXPECT_THAT(tokens_of("ε a"), ElementsAre("ε", "a"));
  EXPECT_THAT(tokens_of("εν"), ElementsAre("εν"));
}

TEST(Sentences, TokensCompareInNfc) {
  EXPECT_TRUE(TestParser("S -> 'caf\u00E9'").accepts("cafe\u0301"));
  v1::Grammar decomposed = grammar_from("S -> 'x'");
  for (v1::Symbol &symbol : *decomposed.mutable_symbols()) {
    symbol.set_name(symbol.terminal() ? "cafe\u0301" : symbol.name());
  }
  EXPECT_TRUE(TestParser(decomposed).accepts("caf\u00E9"));
}

TEST(Sentences, ATokenMatchesOnlyItselfAtEveryLength) {
  for (std::size_t length = 1; length <= 26; ++length) {
    const std::string word(length, 'w');
    const TestParser parser("S -> '" + word + "'");
    EXPECT_TRUE(parser.accepts(word));
    EXPECT_FALSE(parser.accepts(word + 'w'));
    for (std::size_t at = 0; at < length; ++at) {
      EXPECT_FALSE(parser.accepts(std::string(word).replace(at, 1, "v"))) << length << ' ' << at;
    }
  }
}

TEST(Sentences, AnUnknownTokenRejectsAndIsNamed) {
  const TestParser parser("S -> 'a' 'b'");
  EXPECT_EQ(parser.recognize("a S").reason, INTARSIA_REASON_UNKNOWN_TOKEN);
  const v1::Result result = parser.parse("a \x1B[2J", {.count = true, .explain = true});
  EXPECT_EQ(result.verdict(), v1::VERDICT_REJECTED);
  EXPECT_THAT(result.detail(), HasSubstr("unknown token '\\x1B[2J'"));
  EXPECT_EQ(result.derivation_count(), "0");
  EXPECT_EQ(result.rejection().position(), 1);
  EXPECT_THAT(result.rejection().expected(), ElementsAre("b"));
}

TEST(Sentences, InvalidUtf8IsAnErrorWithItsPlace) {
  const client::Error error = error_of([] { tokens_of("a \xE9t"); });
  EXPECT_EQ(error.status(), INTARSIA_BAD_INPUT);
  EXPECT_THAT(error.what(), HasSubstr("sentence 1 of the batch is not valid UTF-8 at byte 3"));
}

TEST(Sentences, AnErrorHasTheNumberOfTheOneAtFault) {
  const TestParser parser("S -> 'a'");
  const std::vector<intarsia_view> sentences{{"a", 1}, {"\xE9", 1}};
  const intarsia_batch batch{.size = sizeof batch, .sentences = sentences.data(), .count = 2};
  std::vector<intarsia_outcome> outcomes(2);
  intarsia_error *error = nullptr;
  ASSERT_EQ(
      intarsia_parser_recognize(parser.parser().get(), &batch, nullptr, outcomes.data(), &error),
      INTARSIA_BAD_INPUT);
  const intarsia_view bytes = intarsia_error_diagnostics(error);
  v1::Diagnostics causes;
  EXPECT_TRUE(causes.ParseFromArray(bytes.data, static_cast<int>(bytes.length)));
  intarsia_error_free(error);
  EXPECT_EQ(causes.diagnostics(0).sentence(), 2);
}

TEST(Sentences, MarkersGoAroundThem) {
  const TestParser parser("%markers '<' '>'\n%axiom '<' '>'\n('<', a, '>')");
  const v1::Result result = parser.parse("a", {.derivations = 1});
  EXPECT_THAT(result.tokens(), ElementsAre("<", "a", ">"));
  EXPECT_NO_THROW(parser.parser().verify("a", result.derivations().at(0)));
  EXPECT_TRUE(parser.accepts("ε"));
}

v1::Derivation derivation_of(std::initializer_list<std::pair<int, int>> steps) {
  v1::Derivation derivation;
  for (const auto &[rule, position] : steps) {
    v1::Step &step = *derivation.add_steps();
    step.set_rule(rule);
    step.set_position(position);
  }
  return derivation;
}

TEST(Verify, TakesAnyOrderOfStepsThatFits) {
  const TestParser parser("S -> A B\nA -> 'a'\nB -> 'b'");
  EXPECT_NO_THROW(parser.parser().verify("a b", derivation_of({{0, 0}, {1, 0}, {2, 1}})));
  EXPECT_NO_THROW(parser.parser().verify("a b", derivation_of({{0, 0}, {2, 1}, {1, 0}})));
}

TEST(Verify, NamesWhatDoesNotFit) {
  const TestParser parser("S -> A B\nA -> 'a' [B]\nB -> 'b'");
  const auto fault = [&](const char *sentence, const v1::Derivation &derivation) {
    const client::Error error = error_of([&] { parser.parser().verify(sentence, derivation); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_DERIVATION);
    return std::string(error.what());
  };
  EXPECT_THAT(fault("a b", derivation_of({{0, 0}, {2, 1}, {1, 0}})), HasSubstr("step 2"));
  EXPECT_THAT(fault("a b", derivation_of({{3, 0}})), HasSubstr("only 3 rules"));
  EXPECT_THAT(fault("a b", derivation_of({{0, -1}})), HasSubstr("position 4294967295"));
  EXPECT_THAT(fault("a b", derivation_of({{0, 0}, {1, 0}})), HasSubstr("from position 1"));
  EXPECT_THAT(fault("a", derivation_of({{0, 0}, {1, 0}, {2, 1}})), HasSubstr("has 'b' where"));
  EXPECT_THAT(fault("z", {}), HasSubstr("unknown token 'z'"));
  v1::Derivation other_axiom;
  other_axiom.set_axiom(1);
  EXPECT_THAT(fault("a b", other_axiom), HasSubstr("axiom 1"));
}

}  // namespace
}  // namespace intarsia::test
