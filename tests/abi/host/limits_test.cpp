#include <string>
#include <thread>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proto/base/input_limits.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using ::testing::HasSubstr;
using Cancel = client::Handle<intarsia_cancel, intarsia_cancel_free>;

Cancel new_cancel() {
  intarsia_cancel *cancel = nullptr;
  client::call(intarsia_cancel_new, &cancel);
  return Cancel(cancel);
}

// For each backend, a grammar with a sentence that takes much work and one that takes little.
struct HardCase {
  const char *grammar;
  std::string hard;
  const char *easy;
};

HardCase hard_case(const std::string &backend) {
  const std::string pairs = repeat("a b", 20'000);
  if (backend == "simple") {
    return {"%axiom a b\n(a, b a, b)\n(b, a b, a)", pairs, "a b a b"};
  }
  if (backend == "l11") {
    return {"%axiom ε\n(ε, a b, ε)", pairs, "a b"};
  }
  return {"S -> S S | S S S | 'a' S 'b' | 'a' 'b'", pairs, "a b"};
}

class WorkLimitsOf : public testing::TestWithParam<std::string> {
 protected:
  // The batch goes on after the hard sentence, by both paths.
  void expect_undecided(const intarsia_limits &limits, v1::Reason reason, const char *detail) {
    const intarsia_view sentences[] = {client::view(case_.hard), client::view(case_.easy)};
    const v1::Results results = parser_.parser().parse(client::batch_of(sentences), {}, &limits);
    EXPECT_EQ(results.results(0).verdict(), v1::VERDICT_UNDECIDED);
    EXPECT_EQ(results.results(0).reason(), reason);
    EXPECT_THAT(results.results(0).detail(), HasSubstr(detail));
    EXPECT_EQ(results.results(1).verdict(), v1::VERDICT_ACCEPTED);
    EXPECT_EQ(parser_.recognize(case_.hard, &limits).reason, reason);
    EXPECT_EQ(parser_.recognize(case_.easy, &limits).verdict, INTARSIA_ACCEPTED);
  }

  HardCase case_ = hard_case(GetParam());
  TestParser parser_{case_.grammar, GetParam()};
};

TEST_P(WorkLimitsOf, TimeGivesUndecided) {
  expect_undecided({.size = sizeof(intarsia_limits), .timeout_seconds = 1e-9},
                   v1::REASON_TIME_LIMIT, "time limit of 1e-09 s");
}

TEST_P(WorkLimitsOf, MemoryGivesUndecided) {
  expect_undecided({.size = sizeof(intarsia_limits), .max_memory_bytes = kMebibyte},
                   v1::REASON_MEMORY_LIMIT, "memory limit of 1 MiB");
}

TEST_P(WorkLimitsOf, CancellingStopsTheWork) {
  const Cancel cancel = new_cancel();
  const intarsia_limits limits{.size = sizeof limits, .cancel = cancel.get()};
  const std::jthread canceller([&] { intarsia_cancel_request(cancel.get()); });
  intarsia_outcome outcome{};
  while (outcome.verdict != INTARSIA_UNDECIDED) {
    outcome = parser_.recognize(case_.hard, &limits);
  }
  EXPECT_EQ(outcome.reason, INTARSIA_REASON_CANCELLED);
  EXPECT_EQ(parser_.parse(case_.easy, {}, &limits).reason(), v1::REASON_CANCELLED);
  EXPECT_TRUE(parser_.accepts(case_.easy));
}

TEST_P(WorkLimitsOf, NoMemoryLimitEverChangesAVerdict) {
  const std::string accepted = "a b a b a b";
  const std::string rejected = "a b a b b b";
  int undecided = 0;
  for (std::uint64_t bytes = 1; bytes < 4 * kMebibyte; bytes += bytes / 4 + 1) {
    const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = bytes};
    const v1::Verdict verdict =
        parser_.parse(accepted, {.count = true, .derivations = 3, .chart = true}, &limits)
            .verdict();
    undecided += verdict == v1::VERDICT_UNDECIDED ? 1 : 0;
    EXPECT_NE(verdict, v1::VERDICT_REJECTED);
    EXPECT_NE(parser_.parse(rejected, {.explain = true}, &limits).verdict(), v1::VERDICT_ACCEPTED);
  }
  EXPECT_GT(undecided, 0);
}

INSTANTIATE_TEST_SUITE_P(Backend, WorkLimitsOf,
                         testing::Values("simple", "l11", "acsg", "general", "acsg-basic"));

TEST(WorkLimits, AnExtraThatRunsOutKeepsTheVerdictAndTheOtherExtras) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 4 * kMebibyte};
  for (const char *grammar : {"S -> S S | 'a'", "%axiom ε\n(ε, a, ε)"}) {
    const v1::Result result = TestParser(grammar).parse(
        repeat("a", 20), {.count = true, .derivations = 1'000'000'000}, &limits);
    EXPECT_EQ(result.verdict(), v1::VERDICT_ACCEPTED);
    EXPECT_GT(result.derivations_size(), 100);
    EXPECT_TRUE(result.has_derivation_count());
    ASSERT_EQ(result.omissions_size(), 1);
    EXPECT_EQ(result.omissions(0).extra(), v1::EXTRA_DERIVATIONS);
    EXPECT_EQ(result.omissions(0).reason(), v1::REASON_MEMORY_LIMIT);
  }
}

TEST(WorkLimits, ANegativeTimeoutIsAnError) {
  const intarsia_limits limits{.size = sizeof limits, .timeout_seconds = -1};
  EXPECT_EQ(error_of([&] { (void)TestParser("S -> 'a'").recognize("a", &limits); }).status(),
            INTARSIA_INVALID_ARGUMENT);
}

TEST(InputLimits, AMillionTokensAreParsed) {
  const std::string sentence = repeat("a", 500'000) + repeat("b", 500'000);
  EXPECT_TRUE(TestParser("%axiom ε\n(ε, a b, ε)").accepts(sentence));
  EXPECT_TRUE(TestParser("S -> 'a' S 'b' | ε").accepts(sentence));
}

TEST(InputLimits, ASentenceOverTheLimitIsUndecided) {
  const v1::Result result = TestParser("S -> 'a'").parse(repeat("a", kMaxSentenceTokens + 1));
  EXPECT_EQ(result.verdict(), v1::VERDICT_UNDECIDED);
  EXPECT_EQ(result.reason(), v1::REASON_INPUT_LIMIT);
  EXPECT_THAT(result.detail(), HasSubstr(std::to_string(kMaxSentenceTokens)));
}

TEST(InputLimits, ASymbolOrMessageOverTheLimitIsRefusedByName) {
  v1::Grammar grammar = grammar_from("S -> 'a'");
  grammar.mutable_symbols(0)->set_name(std::string(kMaxSymbolBytes + 1, 'x'));
  const client::Error symbol = error_of([&] { (void)TestParser(grammar); });
  EXPECT_EQ(symbol.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(symbol.what(), HasSubstr(std::to_string(kMaxSymbolBytes)));

  // The length alone decides: no byte is read.
  const client::Error message = error_of([] {
    intarsia_parser *parser = nullptr;
    client::call(intarsia_parser_new, host().get(), intarsia_view{"", kMaxMessageBytes + 1}, "",
                 &parser);
  });
  EXPECT_EQ(message.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(message.what(), HasSubstr("1024 MiB"));
}

}  // namespace
}  // namespace intarsia::test
