// Seeded random lattices against the oracle's answers for each of their paths.
//
// Each lattice is also tried with its vertices far apart. That leaves most columns empty, and
// spreads the rest over several blocks of origins, where the recognizer jumps up chains.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/context_free/harness.h"
#include "tests/backends/context_free/random_grammar.h"
#include "tests/backends/context_free/span_oracle.h"

namespace intarsia::context_free::test {
namespace {

constexpr std::size_t kMostParses = 60;

struct SmallLattice {
  std::vector<Reading> readings;  // sorted
  std::uint32_t length = 0;
};

// Some vertices are dead ends, and some are not reached.
SmallLattice random_lattice(const Notation &notation, std::mt19937 &random) {
  SmallLattice lattice{.readings = {}, .length = static_cast<std::uint32_t>(random() % 6)};
  for (std::uint32_t from = 0; from < lattice.length; ++from) {
    for (std::uint32_t to = from + 1; to <= lattice.length; ++to) {
      for (const char *name : {"a", "b"}) {
        if (random() % 10 < (to == from + 1 ? 7 : 2)) {
          const double weight = static_cast<double>(1 + random() % 20) / 10;
          lattice.readings.push_back({from, to, notation.id(name), 0, std::log(weight)});
        }
      }
    }
  }
  return lattice;
}

// The oracle's answers, put together over the paths of a lattice whose vertices are `apart`.
class PathSum {
 public:
  PathSum(const RuleSet &grammar, const SmallLattice &lattice, std::uint32_t apart)
      : lattice_(lattice), apart_(apart) {
    std::vector<Walk> walks(1);
    while (!walks.empty()) {
      const Walk walk = std::move(walks.back());
      walks.pop_back();
      add(walk, SpanOracle(grammar, walk.terminals));
      for (std::uint32_t index = 0; index < lattice.readings.size(); ++index) {
        if (const Reading &reading = lattice.readings[index]; reading.from == walk.vertex) {
          Walk &longer = walks.emplace_back(walk);
          longer.vertex = reading.to;
          longer.ends.push_back(reading.to * apart);
          longer.terminals.push_back(reading.terminal);
          longer.readings.push_back(index);
          longer.log_weight += reading.log_weight;
        }
      }
    }
  }

  bool accepted = false;
  std::optional<std::uint64_t> count = 0;
  double best = -std::numeric_limits<double>::infinity();
  std::set<std::pair<Derivation, Path>> parses;  // all of them, if they are few
  std::set<Spanned> constituents;
  std::set<Spanned> uses;
  std::set<std::uint32_t> readings;
  Explanation explanation;

 private:
  // A path from vertex 0.
  struct Walk {
    std::uint32_t vertex = 0;
    Path ends;
    Sentence terminals;
    std::vector<std::uint32_t> readings;
    double log_weight = 0;
  };

  void add(const Walk &walk, const SpanOracle &oracle) {
    const std::size_t position = walk.vertex * apart_;
    if (const Explanation own = oracle.explain();
        own.position == walk.terminals.size() && position >= explanation.position) {
      if (position > explanation.position) {
        explanation = {position, {}, false};
      }
      explanation.expected.insert(own.expected.begin(), own.expected.end());
      explanation.end_expected |= own.end_expected;
    }
    if (walk.vertex == lattice_.length && oracle.accepts()) {
      add_parses(walk, oracle);
    }
  }

  void add_parses(const Walk &walk, const SpanOracle &oracle) {
    accepted = true;
    const std::optional<std::uint64_t> own = oracle.count();
    count = count && own ? std::optional(*count + *own) : std::nullopt;
    best = std::max(best, walk.log_weight + std::log(oracle.best_weight()));
    if (count && *count <= kMostParses) {
      for (const Derivation &derivation : oracle.derivations()) {
        parses.emplace(derivation, walk.ends);
      }
    }
    const auto vertex = [&](std::uint32_t tokens) {
      return tokens == 0 ? 0 : walk.ends[tokens - 1];
    };
    for (const auto &[symbol, begin, end] : oracle.constituents()) {
      constituents.emplace(symbol, vertex(begin), vertex(end));
    }
    for (const auto &[rule, begin, end] : oracle.uses()) {
      uses.emplace(rule, vertex(begin), vertex(end));
    }
    readings.insert(walk.readings.begin(), walk.readings.end());
  }

  const SmallLattice &lattice_;
  std::uint32_t apart_;
};

void check_parts(const Parts &parts, const PathSum &sum) {
  std::vector<Spanned> constituents;
  std::vector<Spanned> uses;
  for (const auto &[symbol, begin, end] : parts.constituents) {
    constituents.emplace_back(symbol, begin, end);
  }
  for (const auto &[production, begin, end] : parts.uses) {
    uses.emplace_back(production, begin, end);
  }
  expect_each_once(constituents, sum.constituents);
  expect_each_once(uses, sum.uses);
  expect_each_once(std::vector(parts.readings.begin(), parts.readings.end()), sum.readings);
}

// Gives the log weights of what was found.
std::vector<double> check_parses(const Harness &harness, const Recording &found, std::size_t limit,
                                 const PathSum &sum) {
  std::set<std::pair<Derivation, Path>> parses;
  std::vector<double> weights;
  for (std::size_t i = 0; i < found.derivations.size(); ++i) {
    parses.emplace(found.derivations[i], found.paths[i]);
    const std::optional<double> weight = harness.log_weight(found.derivations[i], found.paths[i]);
    EXPECT_TRUE(weight.has_value());
    weights.push_back(weight.value_or(0));
  }
  EXPECT_EQ(parses.size(), found.derivations.size());
  EXPECT_EQ(parses.size(), std::min<std::uint64_t>(limit, sum.count.value_or(limit)));
  if (parses.size() < limit) {
    EXPECT_EQ(parses, sum.parses);
  }
  return weights;
}

void check_lattice(Harness &harness, const SmallLattice &lattice, std::uint32_t apart,
                   const PathSum &sum) {
  std::vector<Reading> readings = lattice.readings;
  for (Reading &reading : readings) {
    reading.from *= apart;
    reading.to *= apart;
  }
  ASSERT_EQ(harness.accepts(readings, lattice.length * apart), sum.accepted);
  EXPECT_EQ(harness.record(&Parser::chart).vertex_count, lattice.length * apart + 1);
  if (!sum.accepted) {
    EXPECT_EQ(harness.explain(), sum.explanation);
    return;
  }
  EXPECT_EQ(harness.count(), sum.count ? std::to_string(*sum.count) : "infinite");
  check_parts(harness.parser->parts(), sum);
  for (const std::size_t limit : {std::size_t{1}, kMostParses}) {
    check_parses(harness, harness.record(&Parser::derivations, limit), limit, sum);
    const std::vector<double> weights =
        check_parses(harness, harness.record(&Parser::best_derivations, limit), limit, sum);
    EXPECT_NEAR(weights.at(0), sum.best, 1e-9);
    EXPECT_TRUE(std::ranges::is_sorted(weights, [](double a, double b) { return a > b + 1e-9; }));
  }
}

// Gives how many of the lattices were accepted. The oracle is spared the rules of `unused`.
std::size_t check_random_lattices(const std::string &grammar, std::uint32_t seed, int trials,
                                  const std::string &unused = "") {
  SCOPED_TRACE(grammar);
  const Harness plain(grammar);
  Harness harness(grammar + unused);
  std::mt19937 random(seed);
  std::size_t accepted = 0;
  for (int trial = 0; trial < trials; ++trial) {
    SCOPED_TRACE(trial);
    const SmallLattice lattice = random_lattice(harness.notation, random);
    const std::uint32_t apart = std::array{1, 21, 65}[trial % 3];
    const PathSum sum(plain.rules, lattice, apart);
    harness.parser->prepare(static_cast<Goal>(random() % 4));
    check_lattice(harness, lattice, apart, sum);
    accepted += sum.accepted ? 1 : 0;
  }
  return accepted;
}

TEST(ContextFreeLattice, AgreesWithTheOracleSummedOverPaths) {
  std::size_t accepted = 0;
  for (std::uint32_t seed = 0; seed < 250 && !HasFailure(); ++seed) {
    accepted += check_random_lattices(random_grammar(seed, 1), seed, 9);
  }
  EXPECT_GT(accepted, 350);
}

TEST(ContextFreeLattice, AgreesWhereUnlikeTokensShareAClass) {
  std::string padding = "Unused -> ";
  for (int word = 0; word < 1'100; ++word) {
    padding += "w" + std::to_string(word) + " ";
  }
  for (std::uint32_t seed = 0; seed < 40 && !HasFailure(); ++seed) {
    check_random_lattices(random_grammar(seed, 1), seed, 9, padding);
  }
}

TEST(ContextFreeLattice, JumpsOverForksAndTails) {
  for (const char *rules : {
           "S -> L b ; L -> a L | b L [0.5] | a | b",
           "S -> L | L a ; L -> X L E | X ; X -> a | b ; E -> [0.5] | F F ; F -> [0.3]",
           "S -> a S E F | a S [0.2] | a | b ; E -> b | [0.4] ; F -> c |",
           "S -> a T E | b ; T -> b S F | a T F E | a ; E -> [0.5] | c ; F -> a | E E",
           "S -> X L ; X -> X a | a ; L -> b L | a M | b ; M -> L E | M [0.5] ; E ->",
       }) {
    EXPECT_GT(check_random_lattices(std::string("Alphabet -> a b ; ") + rules, 1, 90), 10);
  }
}

}  // namespace
}  // namespace intarsia::context_free::test
