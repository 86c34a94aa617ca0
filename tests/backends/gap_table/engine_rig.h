// The engine on its own, with no host around it, over seeded random systems of three letters.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/gap_table/gap_engine.h"
#include "tests/backends/gap_table/insertion_oracle.h"
#include "tests/backends/gap_table/letter_systems.h"

namespace intarsia::test {

struct RecordedDerivation {
  Steps steps;
  std::vector<std::uint32_t> ends;

  friend auto operator<=>(const RecordedDerivation &, const RecordedDerivation &) = default;
};

struct RecordedAnswer final : Answer {
  void set_count(std::string_view digits) override {
    for (const char digit : digits) {
      count = 10 * count + static_cast<std::uint64_t>(digit - '0');
    }
  }
  void add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) override {
    RecordedDerivation &derivation = derivations.emplace_back();
    derivation = {{axiom}, {ends.begin(), ends.end()}};
    for (const Step &step : steps) {
      derivation.steps.insert(derivation.steps.end(), {step.rule, step.position});
    }
  }
  void set_chart(ChartKind /*kind*/, std::size_t vertices) override { vertex_count = vertices; }
  void add_edge(std::uint32_t from, std::uint32_t to, std::string_view /*label*/) override {
    EXPECT_TRUE(cells.emplace(from, to).second);
  }
  void set_rejection(const Rejection &rejection) override {
    position = rejection.position.value_or(SIZE_MAX);
    expected = {rejection.expected.begin(), rejection.expected.end()};
    end_expected = rejection.end_expected;
  }

  std::uint64_t count = 0;  // modulo 2^64
  std::vector<RecordedDerivation> derivations;
  std::size_t vertex_count = 0;
  Cells cells;
  std::size_t position = 0;
  std::set<SymbolId> expected;
  bool end_expected = false;
};

inline double random_weight(std::mt19937 &random) {
  return static_cast<double>(1 + random() % 40) / 16;
}

struct LetterSystem {
  std::vector<LetterRule> axioms;
  std::vector<LetterRule> rules;
};

inline LetterSystem random_letter_system(std::mt19937 &random) {
  const auto word = [&](std::size_t length) {
    std::string text(length, 'a');
    std::ranges::generate(text, [&] { return static_cast<char>('a' + random() % 3); });
    return text;
  };
  const auto context = [&] { return word(random() % 3 == 0 ? 0 : 1); };
  LetterSystem system;
  for (std::size_t count = 1 + random() % 3; count > 0; --count) {
    system.axioms.push_back({"", word(random() % 4), "", random_weight(random)});
  }
  for (std::size_t count = 2 + random() % 7; count > 0; --count) {
    system.rules.push_back(
        {context(), word(1 + random() % 5 / 2), context(), random_weight(random)});
  }
  return system;
}

// The seeds take the vector and the portable path in turn, and likewise an alphabet with exact
// codes and one in which all letters have the same code.
struct Rig {
  explicit Rig(std::uint32_t seed)
      : random(seed),
        simd(seed % 2 == 0 ? choose_simd() : Simd::kPortable),
        stride(seed % 4 < 2 ? 1 : gap_table::kWordBits),
        system(random_letter_system(random)),
        oracle(letter_grammar(system.axioms, system.rules)),
        grammar(letter_grammar(system.axioms, system.rules, stride), budget),
        engine(gap_table::compile(grammar, budget, simd)),
        workspace(engine->new_workspace(budget)) {}

  [[nodiscard]] SymbolId symbol(char letter) const {
    return static_cast<SymbolId>(letter - 'a') * stride;
  }

  [[nodiscard]] std::vector<SymbolId> tokens(const std::string &form) const {
    std::vector<SymbolId> symbols(form.size());
    std::ranges::transform(form, symbols.begin(), [&](char letter) { return symbol(letter); });
    return symbols;
  }

  [[nodiscard]] std::uint32_t below(std::uint32_t bound) {
    return static_cast<std::uint32_t>(random() % bound);
  }

  // The form that the steps give, or "?" if one does not fit.
  [[nodiscard]] std::string replay(const Steps &steps) const {
    std::string form = system.axioms.at(steps[0]).inserted;
    for (std::size_t k = 1; k < steps.size(); k += 2) {
      const LetterRule &rule = system.rules.at(steps[k]);
      const std::string contexts = rule.left + rule.right;
      if (steps[k + 1] > form.size() || form.substr(steps[k + 1], contexts.size()) != contexts) {
        return "?";
      }
      form.insert(steps[k + 1] + rule.left.size(), rule.inserted);
    }
    return form;
  }

  [[nodiscard]] double log_weight(const Steps &steps) const {
    double sum = std::log(system.axioms.at(steps[0]).weight);
    for (std::size_t k = 1; k < steps.size(); k += 2) {
      sum += std::log(system.rules.at(steps[k]).weight);
    }
    return sum;
  }

  std::mt19937 random;
  Simd simd;
  SymbolId stride;
  LetterSystem system;
  InsertionOracle oracle;
  Budget budget;
  RuleSet grammar;
  std::unique_ptr<Engine> engine;
  std::unique_ptr<Workspace> workspace;
};

inline void for_each_rig(std::uint32_t count, const std::function<void(Rig &)> &check) {
  for (std::uint32_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Rig rig(seed);
    check(rig);
  }
}

}  // namespace intarsia::test
