// Counts, derivations and the best of them, as the plugin itself writes them, held against the
// oracle. Each test runs on plain sentences and on lattices.
#include <iostream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/validation/bare_plugin.h"
#include "tests/validation/cases.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

enum class Inputs : bool { kSentences, kLattices };

class OnInputs : public testing::TestWithParam<Inputs> {
 protected:
  static bool on_lattices() { return GetParam() == Inputs::kLattices; }

  static std::vector<Case> cases(const Sample &sample) {
    return on_lattices() ? lattice_cases(sample) : sentence_cases(sample);
  }

  static void need(bool present) {
    if (!present) {
      ASSERT_FALSE(subject().complete) << "the plugin lacks the function";
      GTEST_SKIP() << "the plugin lacks the function";
    }
  }
};

class Extras : public OnInputs {
 protected:
  void SetUp() override {
    need(on_lattices() ? entry_points().parse_lattice != nullptr : entry_points().parse != nullptr);
  }

  // Checks each result. A plugin may leave the extra out for a whole grammar in silence, but it
  // must say why if it does so for only some sentences.
  static void expect_each(const v1::ParseOptions &options, v1::Extra extra,
                          testing::AssertionResult (*is_right)(const Case &, const v1::Result &)) {
    int checked = 0;
    for (const Sample &sample : samples()) {
      BareParser parser(sample.text);
      const int checked_before = checked;
      std::string unexcused;
      for (const Case &tried : cases(sample)) {
        const v1::Result result = parser.parse(tried.input(), options);
        ASSERT_EQ(result.verdict(), tried.verdict()) << tried.about();
        ASSERT_TRUE(is_right(tried, result));
        if (tried.verdict() != INTARSIA_ACCEPTED) {
          continue;
        }
        const bool given = result.has_derivation_count() || !result.derivations().empty();
        ASSERT_FALSE(subject().complete && (!given || omits(result, extra))) << tried.about();
        checked += given ? 1 : 0;
        unexcused = given || omits(result, extra) ? unexcused : tried.about();
      }
      ASSERT_TRUE(checked == checked_before || unexcused.empty())
          << "the answer is empty, with no omission, for " << unexcused;
    }
    std::cout << "It gave " << checked << " such answers.\n";
  }
};

TEST_P(Extras, CountsAreExact) {
  v1::ParseOptions options;
  options.set_count(true);
  expect_each(options, v1::EXTRA_COUNT, [](const Case &tried, const v1::Result &result) {
    const bool right = !result.has_derivation_count() || count_in(result) == tried.truth.count;
    return right ? testing::AssertionSuccess()
                 : testing::AssertionFailure() << result.derivation_count() << " is not "
                                               << tried.truth.count << ", for " << tried.about();
  });
}

TEST_P(Extras, DerivationsReplay) {
  static constexpr int kWanted = 5;
  v1::ParseOptions options;
  options.set_derivations(kWanted);
  expect_each(options, v1::EXTRA_DERIVATIONS, [](const Case &tried, const v1::Result &result) {
    return has_derivations(tried, result, kWanted, v1::EXTRA_DERIVATIONS);
  });
}

TEST_P(Extras, TheBestAreTheOracles) {
  v1::ParseOptions options;
  options.set_best(true);
  options.set_derivations(Parses::kRanked);
  expect_each(options, v1::EXTRA_BEST, has_the_best);
}

class Derive : public OnInputs {
 protected:
  void SetUp() override {
    need(entry_points().derive != nullptr &&
         (!on_lattices() || entry_points().recognize_lattice != nullptr));
  }

  static void expect_one(const Case &tried, const Derived &derived, intarsia_choice choice) {
    ASSERT_EQ(derived.outcome.verdict, tried.verdict());
    const bool due =
        tried.verdict() == INTARSIA_ACCEPTED && derived.outcome.reason == INTARSIA_REASON_NONE;
    ASSERT_EQ(derived.taken.size(), due ? 1U : 0U) << "calls of `take`";
    if (due) {
      const auto weight = replayed_weight(tried, derived.taken.front());
      ASSERT_TRUE(weight) << "this does not derive it: " << derived.taken[0].ShortDebugString();
      if (choice == INTARSIA_BEST_TREE) {
        ASSERT_NEAR(*weight, tried.truth.best.front(), kTolerance);
      }
    }
  }

  static void expect_each(intarsia_choice choice) {
    for (const Sample &sample : samples()) {
      BareParser parser(sample.text);
      for (const Case &tried : cases(sample)) {
        SCOPED_TRACE(tried.about());
        const Derived derived = parser.derive(tried.input(), choice);
        ASSERT_NO_FATAL_FAILURE(expect_one(tried, derived, choice));
        ASSERT_FALSE(subject().complete && derived.taken.empty() && tried.truth.count > 0);
      }
    }
  }
};

TEST_P(Derive, AnyTreeReplays) { expect_each(INTARSIA_ANY_TREE); }

TEST_P(Derive, TheBestTreeIsTheOracles) { expect_each(INTARSIA_BEST_TREE); }

TEST_P(Derive, AMemoryLimitNeverGivesAWrongAnswer) {
  std::size_t turn = 0;
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text);
    for (const Case &tried : cases(sample)) {
      const Terms terms{.max_memory_bytes = std::uint64_t{1} << turn++ % 17};
      SCOPED_TRACE(std::to_string(terms.max_memory_bytes) + " bytes for " + tried.about());
      const Derived derived = parser.derive(tried.input(), INTARSIA_BEST_TREE, terms);
      if (derived.outcome.verdict == INTARSIA_UNDECIDED) {
        ASSERT_EQ(derived.outcome.reason, INTARSIA_REASON_MEMORY_LIMIT);
      } else {
        ASSERT_NO_FATAL_FAILURE(expect_one(tried, derived, INTARSIA_BEST_TREE));
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Sentences, Extras, testing::Values(Inputs::kSentences));
INSTANTIATE_TEST_SUITE_P(Lattices, Extras, testing::Values(Inputs::kLattices));
INSTANTIATE_TEST_SUITE_P(Sentences, Derive, testing::Values(Inputs::kSentences));
INSTANTIATE_TEST_SUITE_P(Lattices, Derive, testing::Values(Inputs::kLattices));

}  // namespace
}  // namespace intarsia::test
