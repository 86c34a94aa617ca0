// How the plugin behaves at the edges of backend.h: refusals, limits and other releases.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <string>

#include <gtest/gtest.h>

#include "tests/validation/bare_plugin.h"
#include "tests/validation/samples.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kMostTokens = 4'000'000;

testing::AssertionResult decides_rightly(BareParser &parser, const Sample &sample,
                                         const Terms &terms = {}) {
  for (const std::string &sentence : sample.sentences) {
    const intarsia_outcome outcome = parser.recognize(sentence, terms);
    const bool excused = terms.max_memory_bytes < INTARSIA_DEFAULT_MAX_MEMORY &&
                         outcome.verdict == INTARSIA_UNDECIDED &&
                         outcome.reason == INTARSIA_REASON_MEMORY_LIMIT;
    if (!excused && outcome.verdict != (sample.language.contains(sentence) ? INTARSIA_ACCEPTED
                                                                           : INTARSIA_REJECTED)) {
      return testing::AssertionFailure()
             << "verdict " << outcome.verdict << " for \"" << sentence << "\" under\n"
             << sample.text;
    }
  }
  return testing::AssertionSuccess();
}

// Gives ever longer sentences, until one is work enough to be told to stop.
void expect_to_stop(BareParser &parser, const Terms &terms) {
  constexpr std::clock_t kPatience = 5 * CLOCKS_PER_SEC;  // only so that a deaf plugin's test ends
  const std::clock_t start = std::clock();
  for (std::size_t length = 4; length <= kMostTokens && std::clock() - start < kPatience;
       length += length / 2) {
    const intarsia_outcome outcome = parser.recognize(std::string(length, 'a'), terms);
    if (parser.was_told_to_stop()) {
      EXPECT_EQ(outcome.verdict, INTARSIA_UNDECIDED);
      EXPECT_EQ(outcome.reason, terms.stop_reason);
      return;
    }
    ASSERT_EQ(outcome.verdict, INTARSIA_ACCEPTED) << length << " tokens";
  }
  FAIL() << "it does not call should_stop often enough, however long the sentence";
}

TEST(Contract, ARefusalGivesItsReason) {
  for (const std::string &text : offered_grammars()) {
    if (const BareParser parser(text); parser.refused()) {
      ASSERT_NE(parser.cause(), "") << text;
      ASSERT_LE(parser.line(), std::ranges::count(text, '\n')) << text;
    }
  }
}

TEST(Contract, AStopGivesUndecided) {
  bool tried = false;
  for (const std::string &text : endless_grammars()) {
    SCOPED_TRACE(text);
    if (BareParser parser(text); !parser.refused()) {
      tried = true;
      expect_to_stop(parser, {.stop_reason = INTARSIA_REASON_CANCELLED});
      expect_to_stop(parser, {.stop_reason = INTARSIA_REASON_TIME_LIMIT, .polls_before_stop = 1});
      EXPECT_EQ(parser.recognize("a a a").verdict, INTARSIA_ACCEPTED) << "after a stop";
    }
  }
  if (!tried) {
    GTEST_SKIP() << "it takes none of the grammars with long sentences";
  }
}

TEST(Contract, AMemoryLimitNeverGivesAWrongVerdict) {
  std::size_t turn = 0;
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text);
    const std::uint64_t limit = std::uint64_t{1} << turn++ % 16;
    ASSERT_TRUE(decides_rightly(parser, sample, {.max_memory_bytes = limit})) << limit << " bytes";
    ASSERT_TRUE(decides_rightly(parser, sample)) << "after a limit of " << limit << " bytes";
  }
}

TEST(Contract, WorkspacesAreIndependent) {
  for (std::size_t i = 1; i < samples().size(); ++i) {
    BareParser first(samples()[i - 1].text);
    const BareParser second(samples()[i].text);
    ASSERT_TRUE(decides_rightly(first, samples()[i - 1])) << "while another grammar is compiled";
  }
}

TEST(Contract, ALaterHostIsServed) {
  const Terms later{.later_host = true};
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text, later);
    ASSERT_FALSE(parser.refused()) << parser.cause();
    ASSERT_TRUE(decides_rightly(parser, sample, later));
  }
}

}  // namespace
}  // namespace intarsia::test
