// Seeded random grammars against the oracle.
//
// Each grammar is also tried stretched: every token is followed by fillers. That changes no answer
// but for its positions, and spreads a short sentence over several blocks of origins, where the
// recognizer hashes its items and jumps up chains.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/context_free/harness.h"
#include "tests/backends/context_free/random_grammar.h"
#include "tests/backends/context_free/span_oracle.h"

namespace intarsia::context_free::test {
namespace {

constexpr std::uint32_t kGrammars = 400;
constexpr std::size_t kMaxListed = 40;
constexpr std::array<std::uint32_t, 3> kStretches{1, 21, 65};

// Some short sentences, and longer ones that are mostly in the language.
std::set<Sentence> trial_sentences(const Harness &harness, std::uint32_t seed) {
  std::set<Sentence> sentences;
  for (const char *text : {"", "a", "b", "a a", "a b", "b a", "b b", "a a b", "b a b", "a ? a"}) {
    sentences.insert(harness.notation.tokens(text));
  }
  std::mt19937 random(seed);
  const auto rules = harness.rules.rules();
  for (int trial = 0; trial < 30; ++trial) {
    Sentence form{harness.rules.start()};
    for (int step = 0; step < 60 && form.size() < 9; ++step) {
      const Rule &rule = rules[random() % rules.size()];
      if (const auto place = std::ranges::find(form, rule.before.front()); place != form.end()) {
        form.insert(form.erase(place), rule.after.begin(), rule.after.end());
      }
    }
    std::erase_if(form, [&](SymbolId id) { return !harness.rules.is_terminal(id); });
    form.resize(std::min<std::size_t>(form.size(), 7));
    sentences.insert(form);
  }
  return sentences;
}

// One sentence under one stretch of a grammar.
class Trial {
 public:
  Trial(Harness &harness, std::uint32_t stretch, const SpanOracle &oracle)
      : harness_(harness), stretch_(stretch), oracle_(oracle) {}

  void check(const Sentence &sentence) {
    ASSERT_NO_FATAL_FAILURE(check_verdict(sentence));
    if (!oracle_.accepts()) {
      check_chart_before_failure();
      return;
    }
    const std::optional<std::uint64_t> count = oracle_.count();
    EXPECT_EQ(harness_.count(), count ? std::to_string(*count) : "infinite");
    EXPECT_TRUE(harness_.replays(harness_.first(1).at(0)));
    check_parts();
    if (count && *count <= kMaxListed) {
      check_all_derivations();
    } else {
      check_some_derivations();
    }
  }

  void check_verdict(const Sentence &sentence) {
    Sentence stretched;
    for (const SymbolId token : sentence) {
      stretched.push_back(token);
      stretched.insert(stretched.end(), stretch_ - 1, harness_.notation.id("_"));
    }
    ASSERT_EQ(harness_.accepts(stretched), oracle_.accepts());
    if (!oracle_.accepts()) {
      Explanation expected = oracle_.explain();
      expected.position *= stretch_;
      EXPECT_EQ(harness_.explain(), expected);
    }
  }

 private:
  void check_chart_before_failure() {
    for (const auto &[name, from, to] : harness_.record(&Parser::chart).edges) {
      EXPECT_TRUE(oracle_.derives(unstretched(harness_.notation.id(name), from, to)));
    }
  }

  void check_parts() {
    std::vector<Spanned> constituents;
    std::vector<Spanned> uses;
    for (const auto &[symbol, begin, end] : harness_.parser->parts().constituents) {
      constituents.push_back(unstretched(symbol, begin, end));
    }
    for (const auto &[production, begin, end] : harness_.parser->parts().uses) {
      uses.push_back(unstretched(production, begin, end));
    }
    expect_each_once(constituents, oracle_.constituents());
    expect_each_once(uses, oracle_.uses());
  }

  void check_all_derivations() {
    std::set<Derivation> all;
    for (Derivation derivation : oracle_.derivations()) {
      for (auto &[rule, position] : derivation) {
        position *= stretch_;
      }
      all.insert(derivation);
    }
    const std::vector<Derivation> best = harness_.best(kMaxListed + 1);
    expect_each_once(harness_.first(kMaxListed + 1), all);
    expect_each_once(best, all);
    expect_heaviest_first(best);
  }

  void check_some_derivations() {
    constexpr std::size_t kWanted = 5;
    const std::vector<Derivation> best = harness_.best(kWanted);
    for (const std::vector<Derivation> &found : {harness_.first(kWanted), best}) {
      EXPECT_EQ(std::set(found.begin(), found.end()).size(), kWanted);
      for (const Derivation &derivation : found) {
        EXPECT_TRUE(harness_.replays(derivation));
      }
    }
    expect_heaviest_first(best);
  }

  void expect_heaviest_first(const std::vector<Derivation> &derivations) const {
    ASSERT_FALSE(derivations.empty());
    EXPECT_NEAR(harness_.log_weight(derivations.front()), std::log(oracle_.best_weight()), 1e-9);
    for (std::size_t i = 1; i < derivations.size(); ++i) {
      EXPECT_LE(harness_.log_weight(derivations[i]),
                harness_.log_weight(derivations[i - 1]) + 1e-9);
    }
  }

  [[nodiscard]] Spanned unstretched(std::uint32_t what, std::uint32_t from,
                                    std::uint32_t to) const {
    EXPECT_EQ(from % stretch_ + to % stretch_, 0);
    return {what, from / stretch_, to / stretch_};
  }

  Harness &harness_;
  std::uint32_t stretch_;
  const SpanOracle &oracle_;
};

TEST(ContextFreeProperty, AgreesWithTheOracle) {
  std::size_t accepted = 0;
  for (std::uint32_t seed = 0; seed < kGrammars && !HasFailure(); ++seed) {
    SCOPED_TRACE(random_grammar(seed, 1));
    std::deque<Harness> harnesses;
    for (const std::uint32_t stretch : kStretches) {
      harnesses.emplace_back(random_grammar(seed, stretch));
    }
    for (const Sentence &sentence : trial_sentences(harnesses.front(), seed)) {
      SCOPED_TRACE(::testing::PrintToString(sentence));
      const SpanOracle oracle(harnesses.front().rules, sentence);
      accepted += oracle.accepts() ? 1 : 0;
      for (std::size_t i = 0; i < kStretches.size(); ++i) {
        Trial(harnesses[i], kStretches[i], oracle).check(sentence);
      }
    }
  }
  EXPECT_GT(accepted, 2 * kGrammars);
}

TEST(ContextFreeProperty, AgreesWhereColumnsAreFreed) {
  constexpr std::uint32_t kStretch = 1'500;
  for (std::uint32_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(random_grammar(seed, 1));
    const Harness plain(random_grammar(seed, 1));
    Harness stretched(random_grammar(seed, kStretch));
    for (const Sentence &sentence : trial_sentences(plain, seed)) {
      SCOPED_TRACE(::testing::PrintToString(sentence));
      Trial(stretched, kStretch, SpanOracle(plain.rules, sentence)).check_verdict(sentence);
    }
  }
}

}  // namespace
}  // namespace intarsia::context_free::test
