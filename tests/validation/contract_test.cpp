// How the plugin behaves at the edges of backend.h: refusals, limits and other releases.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <string>

#include <gtest/gtest.h>

#include "tests/validation/bare_plugin.h"
#include "tests/validation/samples.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

constexpr std::uint32_t kMostTokens = 4'000'000;
constexpr std::size_t kMostRules = 1'000'000;
constexpr std::clock_t kPatience = 3 * CLOCKS_PER_SEC;  // only so that a deaf plugin's test ends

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

// Calls one of the plugin's functions on `a a … a`, of a given length.
using Caller = intarsia_outcome (*)(BareParser &, std::uint32_t length, const Terms &);

intarsia_outcome recognize_tokens(BareParser &parser, std::uint32_t length, const Terms &terms) {
  return parser.recognize(std::string(length, 'a'), terms);
}

intarsia_outcome recognize_readings(BareParser &parser, std::uint32_t length, const Terms &terms) {
  v1::Sentence lattice;
  for (std::uint32_t from = 0; from < length; ++from) {
    lattice.add_tokens("a");
    for (std::uint32_t to = from + 1; to <= std::min(from + 2, length); ++to) {
      v1::Reading &reading = *lattice.add_readings();
      reading.set_from(from);
      reading.set_to(to);
      reading.set_name("a");
    }
  }
  return parser.recognize(Input(parser.grammar(), lattice), terms);
}

// A stop after the verdict costs only the tree, but here that counts the same.
intarsia_outcome derive_tokens(BareParser &parser, std::uint32_t length, const Terms &terms) {
  const Input input(parser.grammar(), std::string(length, 'a'));
  const Derived derived = parser.derive(input, INTARSIA_ANY_TREE, terms);
  const bool without_tree = derived.outcome.verdict == INTARSIA_ACCEPTED &&
                            derived.outcome.reason == terms.stop_reason && derived.taken.empty();
  return {without_tree ? INTARSIA_UNDECIDED : derived.outcome.verdict, derived.outcome.reason};
}

// Gives ever longer sentences, until one is work enough to be told to stop.
void expect_to_stop(BareParser &parser, Caller call, const Terms &terms) {
  const std::clock_t start = std::clock();
  for (std::uint32_t length = 4; length <= kMostTokens && std::clock() - start < kPatience;
       length += length / 2) {
    const intarsia_outcome outcome = call(parser, length, terms);
    if (parser.was_told_to_stop()) {
      EXPECT_EQ(outcome.verdict, INTARSIA_UNDECIDED);
      EXPECT_EQ(outcome.reason, terms.stop_reason);
      return;
    }
    ASSERT_EQ(outcome.verdict, INTARSIA_ACCEPTED) << length << " tokens";
  }
  FAIL() << "it does not call should_stop often enough, however long the sentence";
}

void expect_stops(Caller call) {
  bool tried = false;
  for (const std::string &text : endless_grammars()) {
    SCOPED_TRACE(text);
    if (BareParser parser(text); !parser.refused() && !testing::Test::HasFailure()) {
      tried = true;
      ASSERT_NO_FATAL_FAILURE(
          expect_to_stop(parser, call, {.stop_reason = INTARSIA_REASON_CANCELLED}));
      expect_to_stop(parser, call,
                     {.stop_reason = INTARSIA_REASON_TIME_LIMIT, .polls_before_stop = 1});
      EXPECT_EQ(parser.recognize("a a a").verdict, INTARSIA_ACCEPTED) << "after a stop";
    }
  }
  if (!tried) {
    GTEST_SKIP() << "it takes none of the grammars with long sentences";
  }
}

TEST(Contract, ARefusalGivesItsReason) {
  for (const std::string &text : offered_grammars()) {
    if (const BareParser parser(text); parser.refused()) {
      ASSERT_NE(parser.cause(), "") << text;
      ASSERT_LE(parser.line(), std::ranges::count(text, '\n')) << text;
    }
  }
}

TEST(Contract, AStopGivesUndecided) { expect_stops(recognize_tokens); }

TEST(Contract, AStopEndsALattice) {
  if (entry_points().recognize_lattice == nullptr) {
    GTEST_SKIP() << "the plugin does not take lattices";
  }
  expect_stops(recognize_readings);
}

TEST(Contract, AStopEndsDerive) {
  if (entry_points().derive == nullptr) {
    GTEST_SKIP() << "the plugin lacks `derive`";
  }
  expect_stops(derive_tokens);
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

class CompileWithin : public testing::Test {
 protected:
  void SetUp() override {
    if (entry_points().compile_within == nullptr) {
      ASSERT_FALSE(subject().complete) << "the plugin lacks `compile_within`";
      GTEST_SKIP() << "the plugin lacks `compile_within`";
    }
  }

  // Gives ever larger grammars, of the first kind that it takes, until one is stopped.
  static void expect_to_be_stopped(const Terms &terms, intarsia_reason reason) {
    const auto taken = std::ranges::find_if(
        endless_grammars(), [](const std::string &text) { return !BareParser(text).refused(); });
    if (taken == endless_grammars().end()) {
      GTEST_SKIP() << "it takes none of the grammars that can be enlarged";
    }
    const std::clock_t start = std::clock();
    for (std::size_t rules = 16; rules <= kMostRules && std::clock() - start < kPatience;
         rules *= 4) {
      const BareParser parser(enlarged(*taken, rules), terms);
      if (parser.stopped_compiling() || parser.was_told_to_stop()) {
        EXPECT_TRUE(parser.stopped_compiling());
        EXPECT_EQ(parser.reason_for_stopping(), reason);
        return;
      }
    }
    FAIL() << "it does not stop, however large the grammar";
  }
};

TEST_F(CompileWithin, GivesWhatCompileGives) {
  const Terms terms{.later_host = true, .limits_compiling = true};
  for (const std::string &text : offered_grammars()) {
    ASSERT_EQ(BareParser(text, terms).refused(), BareParser(text).refused()) << text;
  }
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text, terms);
    ASSERT_FALSE(parser.stopped_compiling()) << sample.text;
    ASSERT_TRUE(decides_rightly(parser, sample));
  }
}

TEST_F(CompileWithin, StopsWhenTold) {
  expect_to_be_stopped({.limits_compiling = true, .stop_reason = INTARSIA_REASON_CANCELLED},
                       INTARSIA_REASON_CANCELLED);
}

TEST_F(CompileWithin, StopsAtItsMemoryLimit) {
  expect_to_be_stopped({.limits_compiling = true, .max_memory_bytes = 4096},
                       INTARSIA_REASON_MEMORY_LIMIT);
}

}  // namespace
}  // namespace intarsia::test
