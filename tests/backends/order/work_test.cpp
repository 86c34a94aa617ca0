// Under the ambiguous grammars that people write, the best parse takes work and memory in
// proportion to the sentence.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/context_free/choice.h"
#include "tests/backends/context_free/harness.h"
#include "tests/backends/order/read_rules.h"

namespace intarsia::order {
namespace {

using context_free::test::repeat;

// A word is read as the terminal of its name, and as `.`.
std::vector<Reading> read_words(const RuleSet &rules, const std::string &text) {
  std::vector<Reading> readings;
  std::istringstream words(text);
  std::uint32_t vertex = 0;
  for (std::string word; words >> word; ++vertex) {
    for (const SymbolId id : {terminal_spelled(rules, word), terminal_spelled(rules, ".")}) {
      if (id != rules.unknown_token()) {
        readings.push_back({.from = vertex,
                            .to = vertex + 1,
                            .terminal = id,
                            .log_weight = rules.symbols()[id].any ? std::log(0.01) : 0});
      }
    }
  }
  std::ranges::sort(readings, comes_before);
  return readings;
}

// How often the budget looks at the clock on the way to the best parse, which is once for each so
// many units of work. Throws if that takes more than 2 KiB for a word.
int work_for_best(const std::string &grammar, const std::string &text) {
  Budget lasting;
  const RuleSet rules = read_rules("%ebnf\n" + grammar, lasting);
  const std::unique_ptr<Engine> engine = context_free::compile_engine(rules, lasting);
  const std::vector<Reading> readings = read_words(rules, text);
  Lattice lattice(lasting);
  lattice.assign(readings, readings.back().to);

  int looks = 0;
  const auto count_look = [](void *count) -> intarsia_reason {
    ++*static_cast<int *>(count);
    return INTARSIA_REASON_NONE;
  };
  Budget budget;
  budget.begin(std::uint64_t{2048} * lattice.length(), count_look, &looks);
  const std::unique_ptr<Workspace> workspace = engine->new_workspace(budget);
  workspace->prepare(Goal::kBestDerivation);
  EXPECT_TRUE(workspace->recognize(lattice));
  context_free::test::Recording recording;
  workspace->best_derivations(1, recording);
  EXPECT_EQ(recording.derivations.size(), 1);
  return looks;
}

void expect_linear(const std::string &grammar, const std::string &stretch, std::size_t few = 500) {
  const int for_few = work_for_best(grammar, repeat(stretch, few));
  const int for_eightfold = work_for_best(grammar, repeat(stretch, 8 * few));
  EXPECT_GT(for_eightfold, 0);
  EXPECT_LE(for_eightfold, 10 * (for_few + 1));
}

TEST(WorkForTheBest, AnIslandAmongWildcards) {
  expect_linear("S -> .* Date .*\nDate -> 'day' 'of' 'month' | 'day'",
                "we met on day of month and on the next day too");
}

TEST(WorkForTheBest, LinesThatEndInWildcards) {
  expect_linear(
      "Log -> Line+\nLine -> 'time' Level Message\nLevel -> 'info' | 'warn'\n"
      "Message -> .+",
      "time info all is well time warn no time left");
}

TEST(WorkForTheBest, ALanguageWithOneWeight) {
  expect_linear(
      "Program -> Statement*\n"
      "Statement -> 'if' Sum 'then' Statement ('else' Statement)? | Name '=' Sum ';'\n"
      "Sum -> Sum '+' Atom | Atom\nAtom -> 'true' | Name | '(' Sum ')'\n"
      "Name -> 'x' | 'true' [0.5]",
      "if true then if x then x = ( x + true ) ; else true = x ;");
}

TEST(WorkForTheBest, RunsThatMayBeCutAnywhere) {
  expect_linear("Content -> (Element | Text)*\nElement -> '<' Content '>'\nText -> 'x'+",
                "x x x x < x x < x > x x > x x");
}

TEST(WorkForTheBest, BlanksThatMayGoWithEitherNeighbour) {
  expect_linear("List -> (Blank Item Blank)*\nItem -> 'x'+\nBlank -> '_'*", "_ _ x x _ x _ _ _");
}

// As in the grammar of e-mail, any blank line may be the one that ends the header.
TEST(WorkForTheBest, LongCountsAfterAnUncertainBeginning) {
  expect_linear("Message -> ('x' | 'eol')* 'eol' 'eol' Body\nBody -> ('x'{0,200} 'eol')*",
                repeat("x", 150) + "eol eol", 40);
}

}  // namespace
}  // namespace intarsia::order
