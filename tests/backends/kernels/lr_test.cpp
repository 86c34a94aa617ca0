// The LR machine by itself, on both forms of a grammar and with frames of several depths.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/context_free/lr/lr_kernel.h"
#include "backends/engines/context_free/lr/lr_machine.h"
#include "tests/backends/context_free/random_grammar.h"
#include "tests/backends/context_free/span_oracle.h"
#include "tests/backends/kernels/trials.h"

namespace intarsia::context_free::test {
namespace {

using Outcome = LrMachine::Outcome;

struct LrHarness : Harness {
  explicit LrHarness(const std::string &text)
      : Harness(text), grammars(useful_part(rules, budget), grammar->order(), budget) {
    quota.set(INT64_MAX);
  }

  LrMachine &build(const LrGrammar &form, std::uint32_t frame_depth = 4) {
    return machine.emplace(form, frame_depth, quota, budget);
  }

  // An accepted sentence must also come with a derivation of it.
  Outcome run(const std::string &text) {
    tokens = notation.tokens(text);
    const Outcome outcome = machine->run(tokens, true);
    if (outcome == Outcome::kAlive) {
      is_only_parse = machine->trace().pick_parse();
      EXPECT_TRUE(replays(derive(false).derivations.at(0)));
    }
    return outcome;
  }

  Recording derive(bool with_ends) {
    Recording recording;
    machine->trace().derive(with_ends, recording);
    return recording;
  }

  LrGrammars grammars;
  BuildQuota quota{budget};
  std::optional<LrMachine> machine;
  bool is_only_parse = false;
};

struct LrTally {
  std::size_t rejected = 0;
  std::size_t unique = 0;
  std::size_t ambiguous = 0;
};

void check_rejection(LrHarness &harness, const Sentence &tokens) {
  if (const std::optional<Rejection> rejection = harness.machine->explain(tokens)) {
    Recording recording;
    recording.set_rejection(*rejection);
    EXPECT_EQ(recording.explanation, SpanOracle(harness.rules, tokens).explain());
  }
}

void check_machine(LrHarness &harness, const KernelTrial &trial, LrTally &tally) {
  const auto run = [&](bool traced) {
    return trial.give(harness, [&](const auto &in) { return harness.machine->run(in, traced); });
  };
  const Outcome outcome = run(false);
  ASSERT_EQ(run(true), outcome);
  if (outcome == Outcome::kTooWide) {
    return;
  }
  ASSERT_EQ(outcome, trial.accepted ? Outcome::kAlive : Outcome::kDead);
  if (!trial.accepted) {
    ++tally.rejected;
    if (trial.tokens) {
      check_rejection(harness, *trial.tokens);
    }
    return;
  }
  const bool is_only = harness.machine->trace().pick_parse();
  ++(is_only ? tally.unique : tally.ambiguous);
  EXPECT_EQ(is_only, trial.count == 1U);
  const std::optional<double> weight = trial.weight_of(harness.derive(!trial.tokens), harness);
  ASSERT_TRUE(weight.has_value());
  if (is_only) {
    EXPECT_NEAR(*weight, trial.best, 1e-9);
  }
}

TEST(LrMachine, AgreesWithTheOracle) {
  std::array<LrTally, 2> tallies;
  for (std::uint32_t seed = 0; seed < 500; ++seed) {
    const std::string text = random_grammar(seed, 1);
    SCOPED_TRACE(text);
    LrHarness harness(text);
    const std::vector<KernelTrial> trials = kernel_trials(harness, seed);
    for (std::size_t form = 0; form < (harness.grammars.as_written.looped ? 2 : 1); ++form) {
      harness.build(
          form == 0 ? harness.grammars.as_written.plain : *harness.grammars.as_written.looped,
          1 + seed % 3);
      for (const KernelTrial &trial : trials) {
        check_machine(harness, trial, tallies[form]);
      }
    }
    ASSERT_FALSE(HasFailure());
  }
  for (const LrTally &tally : tallies) {
    EXPECT_GT(std::min({tally.rejected, tally.unique, tally.ambiguous}), 100U);
  }
}

TEST(LrMachine, TakesAnyDepthOfADeterministicGrammar) {
  LrHarness harness("S -> ( S ) | k , S | k");
  harness.build(harness.grammars.as_written.plain);
  EXPECT_EQ(harness.run(repeat("(", 5000) + repeat("k ,", 5000) + "k " + repeat(")", 5000)),
            Outcome::kAlive);
  EXPECT_TRUE(harness.is_only_parse);
  EXPECT_EQ(harness.run(repeat("(", 5000) + "k " + repeat(")", 4999)), Outcome::kDead);
}

TEST(LrMachine, CarriesAConflictAcrossAnyDistance) {
  LrHarness harness("S -> A x | B y ; A -> A C | C ; B -> B D | D ; C -> k ; D -> k");
  harness.build(harness.grammars.as_written.plain);
  EXPECT_EQ(harness.run(repeat("k", 5000) + "y"), Outcome::kAlive);
  EXPECT_TRUE(harness.is_only_parse);
}

TEST(LrMachine, MergesTheWaysToCutAStretch) {
  LrHarness harness("S -> S W | ; W -> W k | k");
  harness.build(harness.grammars.as_written.plain);
  EXPECT_EQ(harness.run(repeat("k", 5000)), Outcome::kAlive);
  EXPECT_FALSE(harness.is_only_parse);
}

TEST(LrMachine, NeedsLoopsForAListWhoseEndIsInDoubt) {
  LrHarness harness("S -> ( L W ) ; L -> W V More ; More -> , L | , | ; V -> k | S ; W -> W _ |");
  const std::string text = "( " + repeat("k , _ ( k , ) , _", 1000) + ")";
  harness.build(harness.grammars.as_written.plain);
  EXPECT_EQ(harness.run(text), Outcome::kTooWide);
  harness.build(harness.grammars.as_written.looped.value());
  EXPECT_EQ(harness.run(text), Outcome::kAlive);
  EXPECT_TRUE(harness.is_only_parse);
}

TEST(LrMachine, GivesUpWhereStacksMultiplyOrGrowWithoutReading) {
  for (const char *text : {"S -> A S a | B S b | ; A -> k ; B -> k", "S -> E S k | k ; E ->"}) {
    LrHarness harness(text);
    harness.build(harness.grammars.as_written.plain);
    EXPECT_EQ(harness.run(repeat("k", 30)), Outcome::kTooWide) << text;
  }
}

TEST(LrMachine, NeedsNoQuotaForKnownMoves) {
  LrHarness harness("S -> S + T | T ; T -> k | ( S )");
  harness.build(harness.grammars.as_written.plain);
  harness.quota.set(0);
  EXPECT_EQ(harness.run("k + k + k"), Outcome::kTooCostly);
  harness.quota.set(INT64_MAX);
  EXPECT_EQ(harness.run("k + k + k"), Outcome::kAlive);
  harness.quota.set(0);
  EXPECT_EQ(harness.run(repeat("k +", 100) + "k"), Outcome::kAlive);
}

TEST(LrMachine, TellsApartMoreClassesOfWordsThanThereAreCodes) {
  std::string text = "S -> S P | ; ";
  std::string sentence;
  for (int number = 0; number < 200; ++number) {
    const std::string n = std::to_string(number);
    text.append("P -> E").append(n).append(" t").append(n).append(" ; E").append(n);
    text.append(" -> e ; ");
    sentence.append("e t").append(n).append(" ");
  }
  LrHarness harness(text);
  harness.build(harness.grammars.as_written.plain);
  EXPECT_EQ(harness.run(sentence), Outcome::kAlive);
  EXPECT_TRUE(harness.is_only_parse);
  EXPECT_EQ(harness.run(sentence + "t0"), Outcome::kDead);
}

// Prefix, postfix and infix operators in any order, some of them under a name of their own.
std::string random_operator_grammar(std::uint32_t seed) {
  std::mt19937 random(seed);
  const std::array shapes{"S a S", "S b S", "S a S", "a S", "b S", "S b", "S S", "a S b S", "W"};
  std::vector<std::string> own{"k", shapes[random() % 2], shapes[random() % 9]};
  own.emplace_back(shapes[random() % 9] + std::string(seed % 4 == 0 ? " [0.5]" : ""));
  std::ranges::shuffle(own, random);
  std::string text;
  for (const std::string &body : own) {
    text += "S -> " + body + " ; ";
  }
  return text + "W -> " + shapes[random() % 8] + " | k k | " + shapes[random() % 8] + " | a b";
}

TEST(LrPrecedence, KeepsTheLanguageAndTheBestParse) {
  std::size_t compared = 0;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    LrHarness harness(random_operator_grammar(seed));
    SCOPED_TRACE(random_operator_grammar(seed));
    LrMachine &machine = harness.build(harness.grammars.pruned.value().plain);
    std::mt19937 random(seed);
    for (int trial = 0; trial < 30; ++trial) {
      std::string text = "k";
      for (auto left = random() % 6; left > 0; --left) {
        text += std::array{" a k", " b k", " a k", " b k", " k", " b", " a a k"}[random() % 7];
      }
      const Outcome outcome = harness.run(text);
      if (outcome != Outcome::kAlive && outcome != Outcome::kDead) {
        continue;
      }
      ASSERT_EQ(outcome == Outcome::kAlive, harness.accepts(text)) << text;
      if (outcome == Outcome::kAlive &&
          (harness.is_only_parse || machine.pick_best(harness.tokens, harness.grammars.order))) {
        ASSERT_EQ(harness.derive(false).derivations,
                  harness.record(&Parser::best_derivations, 1).derivations)
            << text;
        ++compared;
      }
    }
  }
  EXPECT_GT(compared, 2'000U);
}

TEST(LrPrecedence, LeavesOneParseOfALongSum) {
  for (const char *text : {"S -> S a S | S b S | k", "S -> k | S a S | S b S",
                           "S -> A | B | k ; A -> S a S ; B -> S b S"}) {
    LrHarness harness(text);
    harness.build(harness.grammars.pruned.value().plain);
    EXPECT_EQ(harness.run(repeat("k a k a k b k b k a", 500) + " k"), Outcome::kAlive) << text;
    EXPECT_TRUE(harness.is_only_parse) << text;
  }
}

}  // namespace
}  // namespace intarsia::context_free::test
