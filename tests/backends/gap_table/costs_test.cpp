// What the engine takes from its budget. Work is counted in looks at the clock, and is not timed.
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/gap_table/gap_engine.h"
#include "tests/backends/gap_table/letter_systems.h"

namespace intarsia::test {
namespace {

constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();

intarsia_reason cancel(void * /*context*/) { return INTARSIA_REASON_CANCELLED; }

struct Metered {
  explicit Metered(RuleSet system) : grammar(std::move(system)) {
    const auto look = [](void *context) -> intarsia_reason {
      ++*static_cast<int *>(context);
      return INTARSIA_REASON_NONE;
    };
    budget.begin(kUnlimited, look, &looks);
  }

  RuleSet grammar;
  Budget budget;
  Budget compiling;
  int looks = 0;
  std::unique_ptr<Engine> engine = gap_table::compile(grammar, compiling);
  std::unique_ptr<Workspace> workspace = engine->new_workspace(budget);
  IgnoredAnswer answer;
};

using Sentences = std::function<std::vector<SymbolId>(std::size_t length)>;

// Eight times the length must cost less than twelve times as much, for a verdict and every extra.
void expect_linear(const std::function<RuleSet()> &system, const Sentences &sentence) {
  const auto cost = [&](std::size_t length) {
    Metered run(system());
    std::vector<SymbolId> tokens = sentence(length);
    EXPECT_TRUE(run.workspace->recognize(tokens));
    run.workspace->count(run.answer);
    run.workspace->derivations(1, run.answer);
    run.workspace->best_derivations(1, run.answer);
    run.workspace->best_derivations(2, run.answer);
    run.workspace->chart(run.answer);
    tokens.pop_back();
    EXPECT_FALSE(run.workspace->recognize(tokens));
    run.workspace->explain(run.answer);
    return std::pair(run.looks, run.budget.held());
  };
  const auto [small_work, small_memory] = cost(8'000);
  const auto [large_work, large_memory] = cost(64'000);
  EXPECT_LT(large_work, 12 * small_work);
  EXPECT_LT(large_memory, 12 * small_memory);
}

std::vector<SymbolId> list(std::size_t length) {
  return letters('x' + std::string(length, 'a') + 'y');
}

TEST(Costs, ANestIsLinear) { expect_linear(brackets, nest); }

TEST(Costs, AListThatFillsOneRowIsLinear) {
  expect_linear([] { return letter_system("xy", {{"x", "a", "y"}, {"x", "a", "a"}}); }, list);
}

TEST(Costs, AListThatFillsOneColumnIsLinear) {
  expect_linear([] { return letter_system("xy", {{"x", "a", "y"}, {"a", "a", "y"}}); }, list);
}

// Each token is read as its own letter, and as those two and four further on.
std::vector<Reading> with_rivals(const std::vector<SymbolId> &tokens) {
  std::vector<Reading> readings;
  for (std::uint32_t from = 0; from < tokens.size(); ++from) {
    for (const SymbolId shift : {0, 2, 4}) {
      readings.push_back({.from = from, .to = from + 1, .terminal = tokens[from] + shift});
    }
  }
  return readings;
}

TEST(Costs, ALatticeWithASparseTableIsLinear) {
  const auto cost = [](std::uint32_t length) {
    Metered run(letter_system("", {{"", "ab", ""}, {"", "cd", ""}, {"", "ef", ""}}));
    const std::vector<Reading> readings = with_rivals(nest(length));
    Lattice lattice(run.budget);
    lattice.assign(readings, length);
    EXPECT_TRUE(run.workspace->recognize(lattice));
    run.workspace->derivations(1, run.answer);
    run.workspace->best_derivations(1, run.answer);
    run.workspace->best_derivations(2, run.answer);
    run.workspace->chart(run.answer);
    lattice.assign(readings, length + 1);
    EXPECT_FALSE(run.workspace->recognize(lattice));
    run.workspace->explain(run.answer);
    return std::pair(run.looks, run.budget.held());
  };
  const auto [small_work, small_memory] = cost(2'000);
  const auto [large_work, large_memory] = cost(16'000);
  EXPECT_LT(large_work, 12 * small_work);
  EXPECT_LT(large_memory, 12 * small_memory);
}

TEST(Costs, ALatticeWithAFullTableIsQuadratic) {
  const auto work = [](std::uint32_t length) {
    Metered run(letter_system("aa", {{"a", "a", "a"}, {"a", "c", "a"}}));
    const std::vector<Reading> readings = with_rivals(letters("a", length));
    Lattice lattice(run.budget);
    lattice.assign(readings, length);
    EXPECT_TRUE(run.workspace->recognize(lattice));
    return run.looks;
  };
  EXPECT_LT(work(4000), 20 * work(1000));
}

// The axiom is `a b`, and any number of words can stand between.
RuleSet lexicon(SymbolId words) {
  v1::Grammar grammar = letter_grammar({{.inserted = "ab"}}, {});
  for (SymbolId word = 0; word < words; ++word) {
    const auto id = static_cast<SymbolId>(grammar.symbols_size());
    v1::Symbol &symbol = *grammar.add_symbols();
    symbol.set_name("word" + std::to_string(word));
    symbol.set_terminal(true);
    v1::Rule &opens = *grammar.add_rules();
    opens.add_replacement(id);
    opens.add_right_context(letters("b").front());
    v1::Rule &repeats = *grammar.add_rules();
    repeats.add_left_context(id);
    repeats.add_replacement(id);
  }
  Budget budget;
  return {grammar, budget};
}

TEST(Costs, ALexiconIsGoneThroughOnceForAllExplanations) {
  Metered run(lexicon(50'000));
  const auto explain = [&](SymbolId word) {
    const std::vector<SymbolId> tokens = {0, word, word + 1, 0};
    EXPECT_FALSE(run.workspace->recognize(tokens));
    run.workspace->explain(run.answer);
  };
  explain(100);
  const int first = run.looks;
  for (SymbolId word = 200; word < 400; ++word) {
    explain(word);
  }
  EXPECT_LT(run.looks, 2 * first);
}

// Each `a` could begin the list, and a sweep finds its cells one at a time.
TEST(Costs, RowsOfALatticeThatEndAlikeAreSweptOnce) {
  const auto work = [](std::uint32_t length) {
    Metered run(letter_system("ae", {{"a", "c", "c"}, {"a", "c", "e"}}));
    const std::vector<Reading> readings = with_rivals(letters("a", length));
    Lattice lattice(run.budget);
    lattice.assign(readings, length);
    EXPECT_TRUE(run.workspace->recognize(lattice));
    return run.looks;
  };
  EXPECT_LT(work(4000), 8 * work(1000));
}

TEST(Costs, CompilingCountsAgainstItsBudget) {
  const RuleSet grammar = letter_system("", std::vector<LetterRule>(5000, {"a", "bcd", "e"}));
  Budget small;
  small.begin(100'000, nullptr, nullptr);
  EXPECT_THROW(gap_table::compile(grammar, small), LimitReached);
  EXPECT_EQ(small.held(), 0);
  Budget cancelled;
  cancelled.begin(kUnlimited, cancel, nullptr);
  EXPECT_THROW(gap_table::compile(grammar, cancelled), LimitReached);
}

TEST(Costs, AFullTableIsQuadratic) {
  const auto work = [](std::size_t pairs) {
    Metered run(brackets());
    EXPECT_TRUE(run.workspace->recognize(letters("ab", pairs)));
    return run.looks;
  };
  EXPECT_LT(work(4000), 20 * work(1000));
}

TEST(Costs, ADerivationFromAFullTableCostsLittleMoreThanTheVerdict) {
  Metered run(brackets());
  EXPECT_TRUE(run.workspace->recognize(letters("ab", 4000)));
  const int verdict = run.looks;
  run.workspace->derivations(1, run.answer);
  EXPECT_LT(run.looks, 2 * verdict);
}

TEST(Costs, AWarmWorkspaceAllocatesNothing) {
  Metered run(brackets());
  const std::vector<std::vector<SymbolId>> sentences = {letters("ab", 32), letters("ab", 500),
                                                        nest(20), nest(3000)};
  for (int pass = 0; pass < 2; ++pass) {
    for (const std::vector<SymbolId> &tokens : sentences) {
      EXPECT_TRUE(run.workspace->recognize(tokens));
    }
    run.budget.begin(0, nullptr, nullptr);  // From now on, an allocation throws.
  }
}

TEST(Costs, EveryPhaseCanBeStopped) {
  const std::vector<SymbolId> accepted = letters("ab", 1000);
  const Symbols rejected = Symbols(accepted).first(accepted.size() - 1);
  const auto expect_stopped = [](Symbols tokens, const std::function<void(Metered &)> &phase) {
    Metered run(letter_system("", {{"", "ab", "", 0.5}}));
    run.workspace->recognize(tokens);
    run.budget.begin(kUnlimited, cancel, nullptr);
    EXPECT_THROW(phase(run), LimitReached);
  };
  expect_stopped(accepted, [&](Metered &run) { run.workspace->recognize(accepted); });
  expect_stopped(accepted, [](Metered &run) { run.workspace->count(run.answer); });
  expect_stopped(accepted, [](Metered &run) { run.workspace->derivations(1, run.answer); });
  expect_stopped(accepted, [](Metered &run) { run.workspace->best_derivations(1, run.answer); });
  expect_stopped(accepted, [](Metered &run) { run.workspace->chart(run.answer); });
  expect_stopped(accepted, [](Metered &run) { run.workspace->best_derivations(2, run.answer); });
  expect_stopped(rejected, [](Metered &run) { run.workspace->explain(run.answer); });
}

}  // namespace
}  // namespace intarsia::test
