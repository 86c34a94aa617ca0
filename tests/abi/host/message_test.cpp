#include <cmath>
#include <functional>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using namespace std::string_view_literals;
using ::testing::HasSubstr;

client::Error error_for(std::string_view bytes) {
  return error_of([&] { client::Parser(host(), bytes); });
}

struct Damage {
  std::function<void(v1::Grammar &)> apply;
  const char *message;
};

void expect_refused(std::string_view text, std::initializer_list<Damage> damages) {
  for (const Damage &damage : damages) {
    v1::Grammar grammar = grammar_from(text);
    damage.apply(grammar);
    const client::Error error = error_for(grammar.SerializeAsString());
    EXPECT_EQ(error.status(), INTARSIA_BAD_GRAMMAR) << damage.message;
    EXPECT_THAT(error.what(), HasSubstr(damage.message));
  }
}

TEST(Messages, ADamagedPhraseGrammarGetsAClearError) {
  using G = v1::Grammar;
  expect_refused(
      "S -> 'a' S\nS -> 'a'",
      {{[](G &g) { g.mutable_rules(1)->add_replacement(9); }, "test:2:"},
       {[](G &g) { g.mutable_rules(0)->add_left_context(-1); }, "4294967295, out of range"},
       {[](G &g) { g.mutable_rules(0)->set_weight(std::nan("")); }, "weight nan"},
       {[](G &g) { g.mutable_rules(0)->set_weight(-1); }, "positive and finite"},
       {[](G &g) { g.mutable_rules(0)->set_weight(0); }, "positive and finite"},
       {[](G &g) { g.mutable_rules(0)->set_weight(HUGE_VAL); }, "positive and finite"},
       {[](G &g) { g.mutable_rules(0)->clear_replaced(); }, "replaces no nonterminal"},
       {[](G &g) { g.set_start(2); }, "the start refers to symbol 2"},
       {[](G &g) { g.clear_start(); }, "neither a start symbol nor an axiom"},
       {[](G &g) { g.add_axioms(); }, "both a start symbol and axioms"},
       {[](G &g) { g.mutable_markers()->set_end(g.start()); }, "markers are terminals"},
       {[](G &g) { *g.add_symbols() = v1::Symbol(g.symbols(0)); }, "symbol 2 repeats symbol 0"}});
}

TEST(Messages, ADamagedInsertionSystemGetsAClearError) {
  using G = v1::Grammar;
  expect_refused("%axiom a\n(a, b, ε)",
                 {{[](G &g) { g.mutable_rules(0)->clear_replacement(); }, "inserts nothing"},
                  {[](G &g) { g.mutable_rules(0)->add_replaced(0); }, "only inserts"},
                  {[](G &g) { g.mutable_axioms(0)->add_symbols(2); }, "axiom 0 refers to symbol 2"},
                  {[](G &g) { g.mutable_axioms(0)->set_weight(-2); }, "axiom 0 has the weight"},
                  {[](G &g) { g.mutable_symbols(0)->set_terminal(false); }, "only terminals"}});
}

TEST(Messages, TruncatedBytesAreAnError) {
  const std::string bytes = grammar_from("S -> 'a'").SerializeAsString();
  const client::Error error = error_for(bytes.substr(0, bytes.size() - 1));
  EXPECT_EQ(error.status(), INTARSIA_BAD_MESSAGE);
  EXPECT_THAT(error.what(), HasSubstr("intarsia.v1.Grammar"));
}

TEST(Messages, InvalidUtf8IsAnErrorAndPrintsNothing) {
  std::string bytes = grammar_from("S -> 'zz'").SerializeAsString();
  bytes[bytes.find("zz")] = '\xFF';
  testing::internal::CaptureStderr();
  const client::Error error = error_for(bytes);
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
  EXPECT_EQ(error.status(), INTARSIA_BAD_MESSAGE);
  EXPECT_THAT(error.what(), HasSubstr("not valid UTF-8"));
}

TEST(Messages, FieldsFromALaterReleaseAreTolerated) {
  const std::string field_100 = "\xA2\x06\x03new";
  const client::Parser parser(host(), grammar_from("S -> 'a'").SerializeAsString() + field_100);
  v1::ParseOptions options;
  ASSERT_TRUE(options.ParseFromString("\x08\x01" + field_100));
  const intarsia_view sentence = client::view("a");
  EXPECT_EQ(parser.parse(client::batch_of({&sentence, 1}), options).results(0).derivation_count(),
            "1");
}

// What users stored must open in every later release, so these bytes never change.
TEST(Messages, AGrammarStoredByRelease1Opens) {
  constexpr std::string_view kStored =
      "\x12\x03\x0A\x01S"                     // symbols: S
      "\x12\x05\x0A\x01\x61\x10\x01"          // and 'a'
      "\x1A\x07\x12\x01\x00\x1A\x02\x00\x00"  // S -> S S
      "\x1A\x0F\x12\x01\x00\x1A\x01\x01"      // S -> 'a'
      "\x29\x00\x00\x00\x00\x00\x00\xE0\x3F"  //   [0.5]
      "\x28\x00"sv;                           // %start S
  const v1::Result result =
      TestParser(grammar_from(kStored)).parse("a a a", {.count = true, .best = true});
  EXPECT_EQ(result.derivation_count(), "2");
  EXPECT_DOUBLE_EQ(result.derivations().at(0).log_weight(), 3 * std::log(0.5));
}

}  // namespace
}  // namespace intarsia::test
