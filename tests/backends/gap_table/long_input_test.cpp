// Long sentences and large grammars, with every extra.
#include <random>
#include <string>

#include <gtest/gtest.h>

#include "tests/backends/gap_table/insertion_oracle.h"
#include "tests/backends/gap_table/results.h"
#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

constexpr const char *kBrackets = "%axiom ε\n(ε, a b, ε)";

TEST(LongInput, ADeepNestNeedsNoStack) {
  static constexpr int kDepth = 200'000;
  on_small_stack([] {
    const TestParser parser(kBrackets);
    const std::string nest = repeat("a", kDepth) + repeat("b", kDepth);
    const v1::Result result = parser.parse(nest, {.count = true, .derivations = 2});
    EXPECT_EQ(result.derivation_count(), "1");
    ASSERT_EQ(result.derivations_size(), 1);
    ASSERT_EQ(result.derivations(0).steps_size(), kDepth);
    EXPECT_EQ(result.derivations(0).steps(kDepth - 1).position(), kDepth - 1);

    const v1::Result rejected = parser.parse(nest + "b", {.explain = true});
    EXPECT_EQ(rejected.rejection().position(), 2 * kDepth);
    EXPECT_EQ(expected_of(rejected), "a|");
  });
}

TEST(LongInput, ADenseTableGivesADerivationInLittleMemory) {
  const TestParser parser(kBrackets);
  const intarsia_limits limits{.size = sizeof(intarsia_limits), .max_memory_bytes = 16 << 20};
  const v1::Result result = parser.parse(repeat("a b", 2000), {.derivations = 1}, &limits);
  ASSERT_EQ(result.derivations_size(), 1);
  EXPECT_EQ(replay(parser.grammar(), result.derivations(0)).value_or("") + ' ',
            repeat("a b", 2000));
}

// Nests side by side and inside each other give sparse rows and dense ones, which meet in one lane.
TEST(LongInput, SparseAndDenseRowsMix) {
  const TestParser parser("%axiom ε\n(ε, a b, ε)\n(b, a b a b, a)");
  const InsertionOracle oracle(parser.grammar());
  std::mt19937 random(1);  // NOLINT(bugprone-random-generator-seed): the test must repeat
  for (int trial = 0; trial < 8; ++trial) {
    std::string form;
    for (int part = 0; part < 6; ++part) {
      const std::size_t depth = random() % 3 == 0 ? 0 : random() % 700;
      const std::string middle = oracle.grow(random() % 80, random);
      form.insert(random() % 2 == 0 ? 0 : random() % (form.size() + 1),
                  std::string(depth, 'a') + middle + std::string(depth, 'b'));
    }
    const InsertionOracle::Table table = oracle.table(form);
    const v1::Result result = parser.parse(spaced(form), {.count = true, .chart = true});
    EXPECT_EQ(result.verdict(), v1::VERDICT_ACCEPTED);
    EXPECT_EQ(count_of(result), table.count);
    EXPECT_TRUE(cells_of(result) == table.cells);
  }
}

// Each word can be inserted only before the one that precedes it in the alphabet.
TEST(LongInput, ALargeAlphabetIsExact) {
  constexpr int kWords = 20'000;
  const auto word = [](int index) { return 'w' + std::to_string(index); };
  std::string text = "%axiom s w0\n";
  for (int index = 1; index < kWords; ++index) {
    text += "(s, " + word(index) + ", " + word(index - 1) + ")\n";
  }
  std::string sentence = "s";
  for (int index = kWords - 1; index >= 0; --index) {
    sentence += ' ' + word(index);
  }
  const TestParser parser(text);
  EXPECT_EQ(parser.parse(sentence, {.count = true}).derivation_count(), "1");
  EXPECT_TRUE(parser.accepts("s w2 w1 w0"));
  EXPECT_EQ(expected_of(parser.parse("s w66 w1 w0", {.explain = true})), "w65");
  EXPECT_EQ(parser.parse("s", {.explain = true}).rejection().expected_size(), kWords);
}

}  // namespace
}  // namespace intarsia::test
