// The context-free engine and the collapsing chart, without tokenizing or messages. A benchmark's
// argument is the number of tokens, or of rules.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include <benchmark/benchmark.h>

#include "backends/engines/collapsing_chart/engines.h"
#include "tests/backends/collapsing_chart/letter_grammars.h"

namespace intarsia::test {
namespace {

// As many whole copies of the piece as fit the length.
std::string fill(std::string_view piece, std::int64_t length) {
  std::string text;
  for (std::int64_t copies = length / std::ssize(piece); copies > 0; --copies) {
    text += piece;
  }
  return text;
}

enum class Wanted : std::uint8_t { kVerdict, kCount, kDerivation };

void parse(benchmark::State &state, const std::string &rules, const std::string &sentence,
           Wanted wanted = Wanted::kVerdict) {
  const RuleSet grammar = letter_grammar(rules);
  Budget compiling;
  const auto engine = chart::compile_phrase_grammar(grammar, compiling);
  const std::vector<SymbolId> tokens(sentence.begin(), sentence.end());
  Budget budget;
  const auto workspace = engine->new_workspace(budget);
  for ([[maybe_unused]] const auto iteration : state) {
    KeptAnswer answer;
    if (!workspace->recognize(tokens)) {
      state.SkipWithError("the sentence was rejected");
      break;
    }
    if (wanted == Wanted::kCount) {
      workspace->count(answer);
    } else if (wanted == Wanted::kDerivation) {
      workspace->derivations(1, answer);
    }
  }
  state.SetItemsProcessed(state.iterations() * std::ssize(tokens));
  state.counters["bytes"] = static_cast<double>(budget.held());
}

void cf_arithmetic(benchmark::State &state, Wanted wanted) {
  parse(state, "S:S+T S:T T:T*F T:F F:(S) F:x", fill("x*(x+x)+", state.range(0) - 1) + "x", wanted);
}
BENCHMARK_CAPTURE(cf_arithmetic, verdict, Wanted::kVerdict)->Arg(60)->Arg(5000)->Arg(500'000);
BENCHMARK_CAPTURE(cf_arithmetic, count, Wanted::kCount)->Arg(60)->Arg(5000)->Arg(500'000);

// One token of lookahead cannot tell where this list ends, so only chains keep it linear.
void cf_right_list(benchmark::State &state) {
  parse(state, "S:Lab L:aL L:a", fill("a", state.range(0) - 1) + "b");
}
BENCHMARK(cf_right_list)->Arg(5000)->Arg(500'000);

void cf_all_trees(benchmark::State &state, Wanted wanted) {
  parse(state, "S:SS S:SSS S:a", fill("a", state.range(0)), wanted);
}
BENCHMARK_CAPTURE(cf_all_trees, verdict, Wanted::kVerdict)->Arg(60)->Arg(250)->Arg(1000);
BENCHMARK_CAPTURE(cf_all_trees, count, Wanted::kCount)->Arg(60)->Arg(250);

void cf_compile(benchmark::State &state) {
  constexpr std::string_view kSymbols = "SABCDEFGHIJKLMNabcdefghijklmno";
  std::mt19937 random(state.range(0));
  std::string rules;
  for (std::int64_t i = 0; i < state.range(0); ++i) {
    std::string body(1 + random() % 8, ' ');
    std::ranges::generate(body, [&] { return kSymbols[random() % kSymbols.size()]; });
    rules.append(1, kSymbols[random() % kSymbols.find('a')]).append(":").append(body).append(" ");
  }
  const RuleSet grammar = letter_grammar(rules);
  for ([[maybe_unused]] const auto iteration : state) {
    Budget budget;
    benchmark::DoNotOptimize(chart::compile_phrase_grammar(grammar, budget));
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(cf_compile)->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);

// Aarts's problem grammar, with P and Q for the nonterminals 1 and 2.
void chart_doubling(benchmark::State &state, Wanted wanted) {
  std::string sentence = fill("0", state.range(0));
  sentence.front() = '1';
  parse(state, "S:P S:SP S:SQ P:1 PP:P0 QP:Q0 PQ:P0 QQ:Q0", sentence, wanted);
}
BENCHMARK_CAPTURE(chart_doubling, verdict, Wanted::kVerdict)->Arg(200)->Arg(200'000);
BENCHMARK_CAPTURE(chart_doubling, derivation, Wanted::kDerivation)->Arg(200)->Arg(200'000);

void chart_equal_runs(benchmark::State &state) {
  const std::int64_t run = state.range(0) / 3;
  parse(state, "S:aSBC S:aBC CB:BC aB:ab bB:bb bC:bc cC:cc",
        fill("a", run) + fill("b", run) + fill("c", run));
}
BENCHMARK(chart_equal_runs)->Arg(150)->Arg(600)->Arg(2400);

// Every tree of the skeleton is a parse, and the contexts part them by their schedules.
void chart_counts(benchmark::State &state) {
  parse(state, "S:SS S:A S:. A.:a. Aa:aa", fill("a", state.range(0) - 1) + ".", Wanted::kCount);
}
BENCHMARK(chart_counts)->Arg(20)->Arg(60);

// With its contexts ignored this grammar derives almost any tree.
void chart_powers_of_two(benchmark::State &state) {
  parse(state, "S:LR L:LK L:aa Ka:aaK KR:aaaaR R:aa", fill("a", state.range(0)));
}
BENCHMARK(chart_powers_of_two)->Arg(64)->Arg(256)->Arg(1024);

}  // namespace
}  // namespace intarsia::test
