// The whole engine: whichever kernel a goal brings, every extra works and the limits hold.
#include "backends/engines/context_free/choice.h"

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include <gtest/gtest.h>

#include "tests/backends/context_free/random_grammar.h"
#include "tests/backends/kernels/trials.h"

namespace intarsia::context_free::test {
namespace {

constexpr std::array kGoals{Goal::kVerdict, Goal::kOneDerivation, Goal::kBestDerivation,
                            Goal::kMore};

// The harness's own parser is the general one.
struct EngineHarness : Harness {
  explicit EngineHarness(const std::string &text)
      : Harness(text),
        engine(compile_engine(rules, grammar_budget)),
        workspace(engine->new_workspace(limited)) {}

  bool recognize(const Input &sentence) { return workspace->recognize(sentence); }

  bool recognize(Goal goal, const std::string &text) {
    tokens = notation.tokens(text);
    workspace->prepare(goal);
    return recognize(tokens);
  }

  template <class... Arguments>
  Recording ask(auto extra, Arguments... arguments) {
    Recording recording;
    (*workspace.*extra)(arguments..., recording);
    return recording;
  }
  Derivation one() { return ask(&Workspace::derivations, 1).derivations.at(0); }

  std::unique_ptr<Engine> engine;
  Budget limited;
  std::unique_ptr<Workspace> workspace;
};

void check_extras(EngineHarness &harness, const KernelTrial &trial) {
  EXPECT_TRUE(trial.weight_of(harness.ask(&Workspace::derivations, 1), harness).has_value());
  EXPECT_NEAR(trial.weight_of(harness.ask(&Workspace::best_derivations, 1), harness).value(),
              trial.best, 1e-9);
  EXPECT_EQ(harness.ask(&Workspace::count).count,
            trial.count ? std::to_string(*trial.count) : "infinite");
  for (const auto extra : {&Workspace::derivations, &Workspace::best_derivations}) {
    EXPECT_EQ(harness.ask(extra, 2).derivations.size(), trial.count == 1U ? 1U : 2U);
  }
  EXPECT_EQ(harness.ask(&Workspace::chart).vertex_count, trial.length + 1);
}

TEST(KernelChoice, GivesEveryExtraAfterEveryGoal) {
  for (std::uint32_t seed = 1000; seed < 1120; ++seed) {
    const std::string text = random_grammar(seed, 1);
    SCOPED_TRACE(text);
    EngineHarness harness(text);
    for (const KernelTrial &trial : kernel_trials(harness, seed)) {
      for (const Goal goal : kGoals) {
        harness.workspace->prepare(goal);
        ASSERT_EQ(trial.give(harness, [&](const auto &in) { return harness.recognize(in); }),
                  trial.accepted);
        if (trial.accepted) {
          check_extras(harness, trial);
        } else if (trial.tokens && !harness.accepts(*trial.tokens)) {
          EXPECT_EQ(harness.ask(&Workspace::explain).explanation, harness.explain());
        }
      }
    }
    ASSERT_FALSE(HasFailure());
  }
}

// White space may go with either neighbour, and a list may end in a comma.
constexpr const char *kSpacedLists =
    "S -> W V W ; V -> k | ( L W ) ; L -> S , L | S , | S ; W -> W _ |";

std::string spaced_list(std::size_t items) { return "( " + repeat("_ ( k _ ) _ ,", items) + ")"; }

TEST(KernelChoice, PicksAParseWhateverCameBefore) {
  for (const std::size_t items : {2, 15, 300}) {
    EngineHarness fresh(kSpacedLists);
    EngineHarness used(kSpacedLists);
    for (const char *text : {"( ( ( _ k , ) _ _ ) )", "k _ _", "( k , k _ , _ )", "( _ _ )"}) {
      used.recognize(Goal::kVerdict, text);
    }
    ASSERT_TRUE(fresh.recognize(Goal::kOneDerivation, spaced_list(items)));
    ASSERT_TRUE(used.recognize(Goal::kOneDerivation, spaced_list(items)));
    EXPECT_TRUE(fresh.replays(fresh.one()));
    EXPECT_EQ(fresh.one(), used.one());
  }
}

TEST(KernelChoice, NeedsNoMemoryByTheTokenForAVerdictOrItsReason) {
  EngineHarness harness(kSpacedLists);
  harness.limited.begin(1 << 20, nullptr, nullptr);
  const std::string text = repeat("_", 200'000) + "( k ";
  EXPECT_TRUE(harness.recognize(Goal::kVerdict, text + ")"));
  ASSERT_FALSE(harness.recognize(Goal::kVerdict, text + "k )"));
  const Sentence expected = harness.notation.tokens("_ , )");
  EXPECT_EQ(harness.ask(&Workspace::explain).explanation,
            (Explanation{200'002, {expected.begin(), expected.end()}, false}));
}

TEST(KernelChoice, WeighsTheParsesOfALongSentence) {
  EngineHarness harness("S -> S W | ; W -> k [0.5] | k k [0.3] | k k k [0.1]");
  ASSERT_TRUE(harness.recognize(Goal::kBestDerivation, repeat("k", 400)));
  const Derivation best = harness.ask(&Workspace::best_derivations, 1).derivations.at(0);
  EXPECT_NEAR(harness.log_weight(best), 200 * std::log(0.3), 1e-9);
}

TEST(KernelChoice, HasNoBestOnlyWhereACycleThatGainsWeightIsUsed) {
  EngineHarness harness("S -> A | b [0.5] | B ; A -> A [2] | a ; B -> b");
  ASSERT_TRUE(harness.recognize(Goal::kBestDerivation, "b"));
  EXPECT_EQ(harness.log_weight(harness.ask(&Workspace::best_derivations, 1).derivations.at(0)), 0);
  ASSERT_TRUE(harness.recognize(Goal::kBestDerivation, "a"));
  EXPECT_THROW(harness.ask(&Workspace::best_derivations, 1), Unavailable);
}

intarsia_reason out_of_time(void * /*context*/) { return INTARSIA_REASON_TIME_LIMIT; }

TEST(KernelChoice, StopsAtTheLimitsInEachKernel) {
  for (const auto &[text, length] :
       {std::pair("S -> S k | k", 100'000), std::pair("S -> S A [0.5] | k ; A -> S", 250)}) {
    EngineHarness timed(text);
    ASSERT_TRUE(timed.recognize(Goal::kBestDerivation, repeat("k", length)));
    timed.limited.begin(UINT64_MAX, out_of_time, nullptr);
    EXPECT_THROW(timed.recognize(Goal::kBestDerivation, repeat("k", length)), LimitReached);

    EngineHarness cramped(text);
    cramped.limited.begin(50'000, nullptr, nullptr);
    EXPECT_THROW(cramped.recognize(Goal::kBestDerivation, repeat("k", length)), LimitReached);
  }
}

TEST(KernelChoice, NeedsNoMoreMemoryThanTheGeneralParser) {
  EngineHarness harness("S -> a S a | b S b | c S c | a | b | c");
  const std::string half = random_words("abc", 200);
  const std::string text = half + " a " + std::string(half.rbegin(), half.rend());
  ASSERT_TRUE(harness.accepts(text));
  for (std::uint64_t limit = 2 * harness.budget.held(); limit < 1 << 22; limit += limit / 8) {
    harness.workspace.reset();
    harness.limited.begin(limit, nullptr, nullptr);
    harness.workspace = harness.engine->new_workspace(harness.limited);
    EXPECT_TRUE(harness.recognize(Goal::kVerdict, text)) << limit;
  }
}

TEST(KernelChoice, CompilesWithinTheBudget) {
  const Harness harness("S -> S S [0.5] | k");
  Budget budget;
  budget.begin(harness.grammar_budget.held() + 100, nullptr, nullptr);
  EXPECT_THROW(compile_engine(harness.rules, budget), LimitReached);
  EXPECT_EQ(budget.held(), 0U);
}

}  // namespace
}  // namespace intarsia::context_free::test
