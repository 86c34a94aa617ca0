// Forces each of the engine's methods in turn, also where another would have answered first.
//
// The oracle rewrites forms of bounded length, so it may miss a derivation where rules shorten. A
// method is right if it never rejects what the oracle derives, and what it accepts replays.
#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/collapsing_chart/chart/tracing.h"
#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/collapsing_chart/parses/packed_parses.h"
#include "backends/engines/collapsing_chart/search/padded_chart.h"
#include "backends/engines/collapsing_chart/search/parse_search.h"
#include "backends/engines/collapsing_chart/skeleton_filter.h"
#include "tests/backends/collapsing_chart/letter_grammars.h"
#include "tests/backends/collapsing_chart/seeds.h"
#include "tests/backends/collapsing_chart/textbook_grammars.h"

namespace intarsia::test {
namespace {

constexpr std::uint32_t kMaxLength = 5;
constexpr std::size_t kMaxForm = 7;
constexpr std::size_t kMaxWork = 200'000;

enum class Rules : std::uint8_t { kOneSymbol, kSwapping, kShortening };

// N and M are seldom watched, and so mostly vanish.
std::string random_rules(Rules kind, std::mt19937 &random) {
  const auto some_of = [&](std::string_view letters, std::size_t least, std::size_t most) {
    std::string text(least + random() % (most - least + 1), ' ');
    std::ranges::generate(text, [&] { return letters[random() % letters.size()]; });
    return text;
  };
  const std::string_view watched = random() % 4 == 0 ? "SABNab" : "SABab";
  std::string text = "A:a B:b N: S:" + some_of("ABNM", 2, 3);
  text += " M:" + some_of("NNAb", 0, 2);
  for (std::size_t count = 3 + random() % 5; count > 0; --count) {
    std::string before = some_of("SSABABNM", 1, 1);
    std::string after = some_of("SABNMabab", kind == Rules::kShortening ? 0 : 1, 3);
    if (kind != Rules::kOneSymbol && random() % 3 == 0) {
      before = some_of("AB", 1, 1);
      before.insert(random() % 2, some_of(watched, 1, 1));
      after += some_of("ABab", kind == Rules::kSwapping ? 1 : 0, 1);
    }
    const std::string left = some_of(watched, 0, random() % 4);
    const std::string right = some_of(watched, 0, random() % 3);
    text.append(" ").append(left).append(before).append(right);
    text.append(":").append(left).append(after).append(right);
  }
  return text;
}

std::string letters_of(Symbols symbols) { return {symbols.begin(), symbols.end()}; }

std::set<std::string> short_forms(const RuleSet &grammar) {
  std::set<std::string> forms{"S"};
  for (std::vector<std::string> open{"S"}; !open.empty();) {
    const std::string form = open.back();
    open.pop_back();
    for (const Rule &rule : grammar.rules()) {
      const std::string before = letters_of(rule.before);
      for (auto at = form.find(before); at != std::string::npos; at = form.find(before, at + 1)) {
        std::string next = form;
        next.replace(at, before.size(), letters_of(rule.after));
        if (next.size() <= kMaxForm && forms.insert(next).second) {
          open.push_back(next);
        }
      }
    }
  }
  return forms;
}

// A random lattice, every position of which is reached, with what its paths spell.
struct Sample {
  explicit Sample(std::mt19937 &random)
      : length(static_cast<std::uint32_t>(random()) % (kMaxLength + 1)) {
    std::vector<std::set<std::string>> ending_at(length + 1);
    ending_at[0] = {""};
    for (std::uint32_t from = 0; from < length; ++from) {
      const SymbolId sure = 'a' + random() % 2;
      for (std::uint32_t to = from + 1; to <= length; ++to) {
        for (const SymbolId letter : {U'a', U'b'}) {
          if ((to == from + 1 && letter == sure) || random() % 8 == 0) {
            readings.push_back({.from = from, .to = to, .terminal = letter});
            for (const std::string &path : ending_at[from]) {
              ending_at[to].insert(path + static_cast<char>(letter));
            }
          }
        }
      }
    }
    paths = ending_at.back();
  }

  std::uint32_t length;
  std::vector<Reading> readings;
  std::set<std::string> paths;
};

std::string replayed(const RuleSet &grammar, const KeptAnswer::Derivation &derivation) {
  std::string form = "S";
  for (const auto [number, position] : derivation.steps) {
    const Rule &rule = grammar.rules()[number];
    if (position > form.size() || !form.substr(position).starts_with(letters_of(rule.before))) {
      return "a step does not fit " + form;
    }
    form.replace(position, rule.before.size(), letters_of(rule.after));
  }
  return form;
}

void expect_replay(const RuleSet &grammar, const Lattice &lattice, const KeptAnswer &answer) {
  ASSERT_FALSE(answer.derivations.empty());
  for (const KeptAnswer::Derivation &derivation : answer.derivations) {
    const std::string form = replayed(grammar, derivation);
    ASSERT_EQ(form.size(), derivation.ends.size()) << form;
    std::uint32_t position = 0;
    for (std::size_t i = 0; i < form.size(); position = derivation.ends[i++]) {
      ASSERT_NE(lattice.find(position, derivation.ends[i], form[i]), nullptr) << form;
    }
    EXPECT_EQ(position, lattice.length());
  }
}

// For a sentence that the skeleton accepts. It gives derivations if it accepts, and may give up.
using Method = std::function<std::optional<bool>(const chart::PhraseGrammar &,
                                                 chart::SkeletonFilter &, Budget &, KeptAnswer &)>;

void check_method(Rules kind, const Method &method) {
  std::array<std::size_t, 2> verdicts{};
  for (std::uint32_t seed = 0; seed < seed_count() && !testing::Test::HasFailure(); ++seed) {
    std::mt19937 random(seed);
    const std::string text = random_rules(kind, random);
    Budget budget;
    const RuleSet source = letter_grammar(text);
    const chart::PhraseGrammar grammar(source, budget);
    const std::set<std::string> forms = short_forms(source);
    chart::SkeletonFilter filter(grammar.skeleton, budget);
    for (int round = 0; round < 12; ++round) {
      const Sample sample(random);
      SCOPED_TRACE(text + " on " + testing::PrintToString(sample.paths));
      Lattice lattice(budget);
      lattice.assign(sample.readings, sample.length);
      KeptAnswer answer;
      const bool fits = filter.recognize(Input(lattice));
      const std::optional<bool> verdict = fits ? method(grammar, filter, budget, answer) : false;
      if (verdict == true) {
        expect_replay(source, lattice, answer);
      } else if (verdict == false) {
        EXPECT_TRUE(std::ranges::none_of(sample.paths,
                                         [&](const auto &path) { return forms.contains(path); }));
      }
      verdicts[verdict == true ? 1 : 0] += fits && verdict ? 1 : 0;
    }
  }
  EXPECT_GT(std::ranges::min(verdicts), seed_count() / 4);
}

Method chart_from(chart::Orientation orientation) {
  return [=](const chart::PhraseGrammar &grammar, chart::SkeletonFilter &filter, Budget &budget,
             KeptAnswer &answer) -> std::optional<bool> {
    if (grammar.shortens) {
      return std::nullopt;
    }
    chart::RuleTrie trie(grammar.erasures, orientation, budget);
    trie.add_axiom(grammar.source.axioms().front());
    for (const Rule *rule : filter.rules()) {
      trie.add_rule(*rule);
    }
    chart::Labels written(budget);
    written.reset(filter.input());
    for (const auto &[symbol, begin, end] : filter.parser().parts().constituents) {
      written.add({grammar.skeleton.original(symbol), begin, end});
    }
    written.close();
    chart::Labels mirrored(budget);
    mirrored.reset_to_mirror(written);
    chart::Chart built(trie, trie.is_mirrored() ? mirrored : written, budget);
    built.prune_by(&grammar.outline.order(orientation));
    const bool accepted = built.build();
    if (accepted) {
      report_one_derivation(built, grammar.source, budget, answer);
    }
    return accepted;
  };
}

std::optional<bool> by_padding(const chart::PhraseGrammar &grammar, chart::SkeletonFilter &filter,
                               Budget &budget, KeptAnswer &answer) {
  chart::PaddedChart padded(grammar, filter.rules(), filter.input(), budget);
  const std::optional<bool> accepted = padded.try_decide(2 * kMaxWork);
  if (accepted == true) {
    report_one_derivation(padded.chart(), grammar.source, budget, answer);
  }
  return accepted;
}

std::optional<bool> by_forms(const chart::PhraseGrammar &grammar, chart::SkeletonFilter &filter,
                             Budget &budget, KeptAnswer &answer) {
  chart::FormGraph graph(grammar, filter.rules(), filter.input(), budget);
  graph.explore(chart::FormGraph::Until::kClosed, kMaxWork);
  if (!graph.reaches_goal()) {
    return graph.is_closed() ? std::optional(false) : std::nullopt;
  }
  graph.report_first(answer);
  if (graph.is_closed()) {
    list_by_search(graph, chart::Ranking::kShortestFirst, 4, budget, answer);
  }
  return true;
}

// The two ways to count share nothing but the skeleton's choice of rules.
std::optional<bool> by_schedules(const chart::PhraseGrammar &grammar, chart::SkeletonFilter &filter,
                                 Budget &budget, KeptAnswer &answer) {
  chart::PackedParses parses(grammar.skeleton, filter.input(), filter.parser().parts(), budget);
  if (!parses.are_known() || !parses.exist()) {
    return parses.are_known() ? std::optional(false) : std::nullopt;
  }
  parses.count(answer);
  parses.derivations(20, answer);
  chart::FormGraph graph(grammar, filter.rules(), filter.input(), budget);
  graph.explore(chart::FormGraph::Until::kClosed, kMaxWork);
  if (graph.is_closed() && (answer.count == "infinite" || answer.count.size() < 3)) {
    KeptAnswer searched;
    count_by_search(graph, budget, searched);
    EXPECT_EQ(answer.count, searched.count);
  }
  return true;
}

TEST(ChartMethods, FromTheLastToken) {
  check_method(Rules::kSwapping, chart_from(chart::Orientation::kAsWritten));
}

TEST(ChartMethods, FromTheFirstToken) {
  check_method(Rules::kSwapping, chart_from(chart::Orientation::kMirrored));
}

TEST(ChartMethods, PaddedWithBlanks) { check_method(Rules::kShortening, by_padding); }

TEST(ChartMethods, FormByForm) { check_method(Rules::kShortening, by_forms); }

TEST(ChartMethods, BySchedules) { check_method(Rules::kOneSymbol, by_schedules); }

void expect_decided(const Textbook &textbook, Sides sides, std::size_t length) {
  SCOPED_TRACE(std::string(textbook.name) + (sides == Sides::kMirrored ? ", mirrored" : ""));
  Budget compiling;
  const RuleSet grammar = letter_grammar(textbook.rules, sides);
  const auto engine = chart::compile_phrase_grammar(grammar, compiling);
  Budget budget;
  budget.begin(std::uint64_t{128} << 20, nullptr, nullptr);
  const auto workspace = engine->new_workspace(budget);
  const std::string member = oriented(textbook.member(length), sides);
  const std::string miss = oriented(near_miss(textbook.member(length)), sides);
  if (textbook.member != square) {  // Neither search closes there.
    EXPECT_FALSE(workspace->recognize(std::vector<SymbolId>(miss.begin(), miss.end())));
  }
  const std::vector<SymbolId> tokens(member.begin(), member.end());
  ASSERT_TRUE(workspace->recognize(tokens));
  KeptAnswer answer;
  workspace->derivations(1, answer);
  EXPECT_EQ(replayed(grammar, answer.derivations.at(0)), member);
}

TEST(TextbookGrammars, AreDecidedEitherWayRound) {
  for (const Textbook &textbook : kTextbooks) {
    for (const Sides sides : {Sides::kAsWritten, Sides::kMirrored}) {
      expect_decided(textbook, sides, std::string_view(textbook.name) == "copy" ? 80 : 18);
    }
  }
}

}  // namespace
}  // namespace intarsia::test
