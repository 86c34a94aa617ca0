// The longest sentence that each textbook grammar decides within a benchmark's argument, in
// milliseconds of processor time, and 1 GiB. Lengths rise by a quarter at a time, up to a ceiling.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include "backends/engines/collapsing_chart/engines.h"
#include "tests/backends/collapsing_chart/letter_grammars.h"
#include "tests/backends/collapsing_chart/textbook_grammars.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kShortestSentence = 6;
constexpr std::size_t kLongestSentence = 100'000;

intarsia_reason stop_at(void *deadline) {
  return std::clock() > *static_cast<const std::clock_t *>(deadline) ? INTARSIA_REASON_TIME_LIMIT
                                                                     : INTARSIA_REASON_NONE;
}

bool decides(benchmark::State &state, const Engine &engine, const std::string &sentence,
             bool is_member) {
  std::clock_t deadline = std::clock() + state.range(0) * CLOCKS_PER_SEC / 1000;
  Budget budget;
  budget.begin(std::uint64_t{1} << 30, stop_at, &deadline);
  try {
    const std::vector<SymbolId> tokens(sentence.begin(), sentence.end());
    if (engine.new_workspace(budget)->recognize(tokens) == is_member) {
      return true;
    }
    state.SkipWithError("a verdict is wrong");
  } catch (const LimitReached &) {
    return false;
  }
  return false;
}

std::size_t longest_decided(benchmark::State &state, const Textbook &textbook, Sides sides,
                            bool is_member) {
  Budget compiling;
  const RuleSet grammar = letter_grammar(textbook.rules, sides);
  const auto engine = chart::compile_phrase_grammar(grammar, compiling);
  std::size_t longest = 0;
  for (std::size_t length = kShortestSentence; length <= kLongestSentence; length += length / 4) {
    const std::string member = textbook.member(length);
    const std::string sentence = oriented(is_member ? member : near_miss(member), sides);
    if (sentence.size() > longest && !decides(state, *engine, sentence, is_member)) {
      break;
    }
    longest = sentence.size();
  }
  return longest;
}

// The second argument is the grammar's index, and the third says whether it is mirrored.
void textbook(benchmark::State &state) {
  const Textbook &grammar = kTextbooks.at(state.range(1));
  const Sides sides = state.range(2) == 0 ? Sides::kAsWritten : Sides::kMirrored;
  state.SetLabel(std::string(grammar.name) + (sides == Sides::kMirrored ? ", mirrored" : ""));
  for ([[maybe_unused]] const auto iteration : state) {
    state.counters["member"] = static_cast<double>(longest_decided(state, grammar, sides, true));
    state.counters["miss"] = static_cast<double>(longest_decided(state, grammar, sides, false));
  }
}
BENCHMARK(textbook)
    ->ArgsProduct({{100, 1000}, benchmark::CreateDenseRange(0, kTextbooks.size() - 1, 1), {0, 1}})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

}  // namespace
}  // namespace intarsia::test
