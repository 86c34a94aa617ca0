// Seeded random systems against the oracle, on every path through the engine.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/gap_table/insertion_oracle.h"
#include "tests/backends/gap_table/results.h"
#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

// The same system in a large alphabet, with its symbols 64 apart so that all have the same code.
v1::Grammar with_clashing_codes(v1::Grammar grammar) {
  constexpr int kStride = 64;
  const auto symbols = grammar.symbols();
  grammar.clear_symbols();
  for (int index = 0; index < kStride * symbols.size(); ++index) {
    v1::Symbol &symbol = *grammar.add_symbols() = symbols[index / kStride];
    symbol.mutable_name()->append(index % kStride == 0 ? "" : std::to_string(index));
  }
  const auto spread = [](auto *indices) {
    std::ranges::for_each(*indices, [](std::uint32_t &index) { index *= kStride; });
  };
  for (v1::Rule &rule : *grammar.mutable_rules()) {
    spread(rule.mutable_left_context());
    spread(rule.mutable_replacement());
    spread(rule.mutable_right_context());
  }
  for (v1::Axiom &axiom : *grammar.mutable_axioms()) {
    spread(axiom.mutable_symbols());
  }
  return grammar;
}

// NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs.
TestParser portable_parser(const v1::Grammar &grammar, const std::string &backend) {
  const char *set = std::getenv("INTARSIA_SIMD");
  const std::string before = set == nullptr ? "" : set;
  setenv("INTARSIA_SIMD", "portable", 1);
  TestParser parser(grammar, backend);
  setenv("INTARSIA_SIMD", before.c_str(), 1);
  return parser;
}
// NOLINTEND(concurrency-mt-unsafe)

struct System {
  explicit System(std::uint32_t number)
      : seed(number),
        text(
            random_grammar(seed % 3 == 0 ? Family::kSimpleInsertion : Family::kL11Insertion, seed)),
        grammar(grammar_from(text)),
        oracle(grammar) {
    for (const v1::Grammar &variant : {grammar, with_clashing_codes(grammar)}) {
      parsers.emplace_back(variant, seed % 3 == 0 ? "simple" : "l11");
      parsers.push_back(portable_parser(variant, "l11"));
    }
  }

  // For the extras, the seeds take the parsers in turn.
  [[nodiscard]] v1::Result parse(const std::string &form, Ask ask) const {
    return parsers[seed % parsers.size()].parse(spaced(form), ask);
  }

  void expect_verdict(const std::string &form, bool accepted) const {
    for (const TestParser &parser : parsers) {
      EXPECT_EQ(parser.accepts(spaced(form)), accepted) << form;
    }
  }

  [[nodiscard]] std::vector<std::string> all_forms(std::size_t max_length) const {
    std::vector<std::string> forms = all_sentences(grammar, max_length);
    for (std::string &form : forms) {
      std::erase(form, ' ');
    }
    return forms;
  }

  std::uint32_t seed;
  std::string text;
  v1::Grammar grammar;
  InsertionOracle oracle;
  std::vector<TestParser> parsers;
};

void for_each_system(std::uint32_t count, const std::function<void(const System &)> &check) {
  for (std::uint32_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    const System system(seed);
    SCOPED_TRACE(system.text);
    check(system);
  }
}

TEST(RandomSystems, VerdictsAreExact) {
  for_each_system(120, [](const System &system) {
    const std::set<std::string> sentences = language(system.grammar, 6);
    for (const std::string &form : system.all_forms(6)) {
      system.expect_verdict(form, sentences.contains(spaced(form)));
    }
  });
}

TEST(RandomSystems, DerivationsAreAllCountedAndListed) {
  for_each_system(100, [](const System &system) {
    for (const auto &[form, derivations] : system.oracle.derivations(6)) {
      const auto count = static_cast<std::uint32_t>(derivations.size());
      for (const std::uint32_t limit : {1U, 3U, count + 1}) {
        const v1::Result result = system.parse(form, {.count = true, .derivations = limit});
        ASSERT_EQ(result.derivation_count(), std::to_string(count)) << form;
        auto unlisted = derivations;
        for (const v1::Derivation &derivation : result.derivations()) {
          ASSERT_EQ(unlisted.erase(steps_of(derivation)), 1) << form;
        }
        ASSERT_EQ(result.derivations_size(), std::min(limit, count)) << form;
      }
    }
  });
}

TEST(RandomSystems, BestDerivationsComeInOrder) {
  for_each_system(150, [](const System &system) {
    for (const auto &[form, derivations] : system.oracle.derivations(6)) {
      std::vector<double> weights;
      for (const auto &[steps, weight] : derivations) {
        weights.push_back(std::log(weight));
      }
      std::ranges::sort(weights, std::greater{});
      weights.resize(std::min<std::size_t>(weights.size(), 5));
      const v1::Result result = system.parse(form, {.derivations = 5, .best = true});
      ASSERT_EQ(result.derivations_size(), weights.size()) << form;
      for (std::size_t rank = 0; const v1::Derivation &derivation : result.derivations()) {
        EXPECT_NEAR(std::log(derivations.at(steps_of(derivation))), weights[rank++], 1e-9) << form;
      }
    }
  });
}

TEST(RandomSystems, ExplanationsAreExact) {
  for_each_system(150, [](const System &system) {
    const std::set<std::string> beginnings = system.oracle.beginnings(6);
    for (const std::string &form : system.all_forms(5)) {
      if (beginnings.contains(form + InsertionOracle::kEnd)) {
        continue;
      }
      std::string fitting = form;
      while (!beginnings.contains(fitting)) {
        fitting.pop_back();
      }
      std::string expected = {'a', 'b', 'c', InsertionOracle::kEnd};
      std::erase_if(expected, [&](char next) { return !beginnings.contains(fitting + next); });
      const v1::Result result = system.parse(form, {.explain = true});
      ASSERT_EQ(result.rejection().kind(), v1::REJECTION_KIND_EXACT) << form;
      ASSERT_EQ(result.rejection().position(), fitting.size()) << form;
      ASSERT_EQ(expected_of(result), expected) << form;
    }
  });
}

TEST(RandomSystems, CellsAreExact) {
  for_each_system(60, [](const System &system) {
    const std::set<std::string> stretches = system.oracle.stretches(5);
    for (const std::string &form : system.all_forms(5)) {
      Cells cells;
      for (std::size_t j = 1; j < form.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          if (stretches.contains(form.substr(i, j - i + 1))) {
            cells.emplace(i, j);
          }
        }
      }
      const v1::Result result = system.parse(form, {.chart = true});
      ASSERT_EQ(cells_of(result), cells) << form;
      ASSERT_EQ(result.chart().edges_size(), cells.size()) << form;
      ASSERT_EQ(result.chart().vertex_count(), form.size()) << form;
    }
  });
}

void expect_as_the_recurrence(const System &system, const std::string &form) {
  SCOPED_TRACE(form);
  const InsertionOracle::Table table = system.oracle.table(form);
  system.expect_verdict(form, table.accepted);
  const v1::Result result = system.parse(form, {.count = true, .derivations = 2, .chart = true});
  EXPECT_EQ(count_of(result), table.count);
  EXPECT_TRUE(cells_of(result) == table.cells);
  EXPECT_EQ(result.derivations().empty(), !table.accepted);
  for (const v1::Derivation &derivation : result.derivations()) {
    EXPECT_EQ(replay(system.grammar, derivation), spaced(form));
  }
}

// The lengths lie about the ends of a vector, of a word and of two words.
TEST(RandomSystems, LongerSentencesFollowTheRecurrence) {
  for_each_system(60, [](const System &system) {
    std::mt19937 random(system.seed);
    for (const std::size_t length : {31, 62, system.seed % 4 == 1 ? 127 : 64}) {
      std::string form = system.oracle.grow(length + random() % 3, random);
      expect_as_the_recurrence(system, form);
      std::ranges::reverse(form);
      expect_as_the_recurrence(system, form);
    }
  });
}

TEST(RandomSystems, EveryBeginningOfALongSentenceCanGoOn) {
  for_each_system(60, [](const System &system) {
    std::mt19937 random(system.seed);
    const std::string form = system.oracle.grow(200, random) + InsertionOracle::kEnd;
    const std::size_t length = form.size() - 1 - random() % std::min<std::size_t>(form.size(), 140);
    const v1::Result result = system.parse(form.substr(0, length) + '?', {.explain = true});
    EXPECT_EQ(result.rejection().position(), length) << form;
    EXPECT_NE(expected_of(result).find(form[length]), std::string::npos) << form;
  });
}

}  // namespace
}  // namespace intarsia::test
