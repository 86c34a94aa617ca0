// The CKY kernel by itself, with and without vector instructions.
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <string>

#include <gtest/gtest.h>

#include "backends/engines/context_free/cky/cky_kernel.h"
#include "tests/backends/kernels/trials.h"

namespace intarsia::context_free::test {
namespace {

// Many bodies share a beginning. Weights may exceed one, and those of a cycle may cancel exactly.
std::string random_weighted_grammar(std::uint32_t seed) {
  std::mt19937 random(seed);
  const std::size_t heads = 1 + random() % 4;
  std::string text = "Alphabet -> a b ; ";
  for (std::size_t rules = 3 * heads + random() % 6; rules > 0; --rules) {
    text += std::string{"SABC"[random() % heads]} + " -> ";
    for (int left = std::array{1, 1, 1, 2, 2, 2, 3, 3, 4}[random() % 9]; left > 0; --left) {
      text += {random() % 2 == 0 ? "SABC"[random() % heads] : "ab"[random() % 2], ' '};
    }
    text += std::array{"[0.1]", "[0.3]", "[0.5]", "[0.7]", "[1]", "[2]"}[random() % 6];
    text += " ; ";
  }
  return text;
}

struct CkyHarness : Harness {
  explicit CkyHarness(const std::string &text)
      : Harness(text), binary(CkyGrammar::compile(useful_part(rules, budget), budget)) {}

  CkyKernel kernel(Simd simd) { return {binary.value(), grammar->order(), simd, budget}; }

  std::optional<CkyGrammar> binary;
};

Recording best_of(CkyKernel &kernel) {
  Recording recording;
  kernel.derive(recording);
  return recording;
}

TEST(CkyKernel, AgreesWithTheOracle) {
  std::size_t ambiguous = 0;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    const std::string text = random_weighted_grammar(seed);
    SCOPED_TRACE(text);
    CkyHarness harness(text);
    if (!harness.binary) {
      continue;
    }
    std::array kernels{harness.kernel(Simd::kPortable), harness.kernel(choose_simd())};
    for (const KernelTrial &trial : kernel_trials(harness, seed)) {
      for (std::size_t index = 0; index < kernels.size() && trial.length > 0; ++index) {
        CkyKernel &kernel = kernels[index];
        ASSERT_EQ(trial.give(harness, [&](const auto &in) { return kernel.run(in); }),
                  trial.accepted);
        if (trial.accepted) {
          ambiguous += trial.count != 1U ? 1 : 0;
          ASSERT_NEAR(trial.weight_of(best_of(kernel), harness).value(), trial.best, 1e-9);
        }
      }
    }
  }
  EXPECT_GT(ambiguous, 1000U);
}

TEST(CkyKernel, AgreesWithTheGeneralParserAtEveryLength) {
  CkyHarness harness(
      "S -> S S [0.4] | A [0.5] | S a S [0.35] | b A b [1.5] | b a b a S [9] ; "
      "A -> a [0.6] | b [0.2] | S [2] | A b [0.45]");
  for (const Simd simd : {Simd::kPortable, choose_simd()}) {
    CkyKernel kernel = harness.kernel(simd);
    for (const int length : {70, 9, 10, 11, 12, 33, 64, 65, 66, 131}) {
      ASSERT_TRUE(harness.accepts(random_words("ab", length)));
      ASSERT_TRUE(kernel.run(harness.tokens));
      const Derivation found = best_of(kernel).derivations.at(0);
      EXPECT_TRUE(harness.replays(found));
      EXPECT_NEAR(harness.log_weight(found), harness.log_weight(harness.best(1).at(0)), 1e-9);
    }
  }
}

TEST(CkyKernel, TakesACycleThatGainsNothingAndNoOther) {
  EXPECT_TRUE(CkyHarness("S -> A [10] | a ; A -> S [0.1]").binary.has_value());
  EXPECT_FALSE(CkyHarness("S -> A [10] | a ; A -> S [0.1001]").binary.has_value());
  EXPECT_FALSE(CkyHarness("S -> S [1.5] | a").binary.has_value());
}

TEST(CkyKernel, LeavesManyClassesOfWordsAloneUnlessRulesAbound) {
  const auto grammar = [](int partners) {
    std::string text = "S -> S S [0.5]";
    for (int rule = 0; rule < 70 * partners; ++rule) {
      text.append(" | t").append(std::to_string(rule % 70));
      text.append(" t").append(std::to_string(rule / 70));
    }
    return text;
  };
  EXPECT_FALSE(CkyHarness(grammar(2)).binary.has_value());

  CkyHarness harness(grammar(40));
  CkyKernel kernel = harness.kernel(choose_simd());
  EXPECT_TRUE(kernel.run(harness.notation.tokens("t69 t39 t0 t6 t63 t0")));
  EXPECT_FALSE(kernel.run(harness.notation.tokens("t69 t39 t0 t63")));
}

TEST(CkyKernel, LeavesLongChainsOfUnitRulesAlone) {
  std::string text = "S -> ";
  for (int depth = 0; depth < 1000; ++depth) {
    const std::string name = "N" + std::to_string(depth);
    text.append(name).append(" [0.5] ; ").append(name).append(" -> ");
  }
  EXPECT_FALSE(CkyHarness(text + "a").binary.has_value());
}

}  // namespace
}  // namespace intarsia::context_free::test
