// The gap table's kernels, without tokenizing or messages. The second argument of each verdict
// benchmark is 0 for the portable path, and 1 for the best that the processor has.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include "backends/engines/gap_table/gap_engine.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "tests/backends/gap_table/letter_systems.h"

namespace intarsia::test {
namespace {

using Sentence = std::vector<SymbolId>;

// Letters whose frequencies fall off as those of part-of-speech tags do.
class TagSource {
 public:
  std::string tags(std::size_t count) {
    std::string text(count, 'a');
    std::ranges::generate(text, [&] { return static_cast<char>('a' + rank_(random_) % 26); });
    return text;
  }

  RuleSet system(std::size_t size) {
    std::vector<LetterRule> rules(size);
    std::ranges::generate(
        rules, [&] { return LetterRule{tags(1), tags(2 + rank_(random_) / 3), tags(1)}; });
    return letter_system("ab", rules);
  }

  // Any letter can be inserted anywhere too, at a price.
  RuleSet weighted_system(std::size_t size) {
    std::vector<LetterRule> rules(size);
    std::ranges::generate(rules, [&] {
      return LetterRule{tags(1), tags(2 + rank_(random_) / 3), tags(1),
                        1.0 / static_cast<double>(2 + rank_(random_))};
    });
    for (char letter = 'a'; letter <= 'z'; ++letter) {
      rules.push_back({"", {letter}, "", 0.001});
    }
    return letter_system("", rules);
  }

 private:
  std::mt19937 random_{1};  // NOLINT(bugprone-random-generator-seed): runs must be comparable
  std::geometric_distribution<std::size_t> rank_{0.15};
};

Simd simd_of(const benchmark::State &state) {
  return state.range(1) == 0 ? Simd::kPortable : choose_simd();
}

void recognize_all(benchmark::State &state, const RuleSet &grammar,
                   const std::vector<Sentence> &sentences) {
  Budget compiling;
  const auto engine = gap_table::compile(grammar, compiling, simd_of(state));
  Budget budget;
  const auto workspace = engine->new_workspace(budget);
  std::size_t turn = 0;
  for ([[maybe_unused]] const auto iteration : state) {
    benchmark::DoNotOptimize(workspace->recognize(sentences[turn++ % sentences.size()]));
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
  state.counters["bytes"] = static_cast<double>(budget.held());
}

// So many different sentences that the branch predictor cannot learn them.
void gap_tags(benchmark::State &state) {
  TagSource source;
  const RuleSet grammar = source.system(20'000);
  std::vector<Sentence> sentences(2000);
  std::ranges::generate(sentences, [&] { return letters(source.tags(state.range(0))); });
  recognize_all(state, grammar, sentences);
}
BENCHMARK(gap_tags)->ArgsProduct({{16, 64, 128, 256}, {0, 1}});

// Under a system that accepts them all. The third argument is a Goal.
void gap_tag_trees(benchmark::State &state) {
  TagSource source;
  const RuleSet grammar = source.weighted_system(20'000);
  std::vector<Sentence> sentences(2000);
  std::ranges::generate(sentences, [&] { return letters(source.tags(state.range(0))); });
  Budget budget;
  const auto engine = gap_table::compile(grammar, budget, simd_of(state));
  const auto workspace = engine->new_workspace(budget);
  const auto goal = static_cast<Goal>(state.range(2));
  IgnoredAnswer answer;
  std::size_t turn = 0;
  for ([[maybe_unused]] const auto iteration : state) {
    workspace->prepare(goal);
    benchmark::DoNotOptimize(workspace->recognize(sentences[turn++ % sentences.size()]));
    if (goal == Goal::kOneDerivation) {
      workspace->derivations(1, answer);
    } else if (goal == Goal::kBestDerivation) {
      workspace->best_derivations(1, answer);
    }
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(gap_tag_trees)->ArgsProduct({{16, 60}, {0, 1}, {0, 1, 2}});

// Every token has the readings a, b and c. Under the first rule the table is full.
void gap_lattice(benchmark::State &state) {
  const auto length = static_cast<std::uint32_t>(state.range(0));
  const RuleSet grammar = letter_system("", {{"", "ab", ""}, {"a", "c", "c"}});
  std::vector<Reading> readings;
  readings.reserve(std::size_t{3} * length);
  for (std::uint32_t index = 0; index < 3 * length; ++index) {
    readings.push_back({.from = index / 3, .to = index / 3 + 1, .terminal = index % 3});
  }
  Budget budget;
  Lattice lattice(budget);
  lattice.assign(readings, length);
  const auto engine = gap_table::compile(grammar, budget, simd_of(state));
  const auto workspace = engine->new_workspace(budget);
  for ([[maybe_unused]] const auto iteration : state) {
    benchmark::DoNotOptimize(workspace->recognize(lattice));
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(gap_lattice)->ArgsProduct({{20, 400, 4000}, {1}});

void gap_dense(benchmark::State &state) {
  recognize_all(state, brackets(), {letters("ab", state.range(0) / 2)});
}
BENCHMARK(gap_dense)->ArgsProduct({{64, 400, 4000, 16'000}, {0, 1}});

// A full table in which no row holds another, so that the time goes to merging rows.
void gap_merging(benchmark::State &state) {
  recognize_all(state, letter_system("aa", {{"a", "b", "a"}, {"a", "ab", "a"}}),
                {letters("ab", state.range(0) / 2)});
}
BENCHMARK(gap_merging)->ArgsProduct({{400, 4000}, {0, 1}});

void gap_nest(benchmark::State &state) { recognize_all(state, brackets(), {nest(state.range(0))}); }
BENCHMARK(gap_nest)->ArgsProduct({{10'000, 100'000, 1'000'000}, {1}});

void gap_compile(benchmark::State &state) {
  const RuleSet grammar = TagSource().system(state.range(0));
  for ([[maybe_unused]] const auto iteration : state) {
    Budget budget;
    benchmark::DoNotOptimize(gap_table::InsertionTrie(grammar, budget).nodes().size());
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(gap_compile)->Range(10'000, 1'000'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace intarsia::test
