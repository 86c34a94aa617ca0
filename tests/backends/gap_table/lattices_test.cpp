// Seeded random lattices against the oracle, which answers path by path.
#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/gap_table/engine_rig.h"

namespace intarsia::test {
namespace {

struct Path {
  std::string form;
  std::vector<std::uint32_t> ends;
  double log_weight = 0;
};

class TestLattice {
 public:
  TestLattice(Rig &rig, std::uint32_t length) : rig_(rig), length_(length), lattice_(rig.budget) {}

  void add(std::uint32_t from, std::uint32_t to, char letter) {
    const Reading reading{from, to, rig_.symbol(letter), 0, std::log(random_weight(rig_.random))};
    if (find_reading(readings_, reading) == nullptr) {
      readings_.insert(std::ranges::lower_bound(readings_, reading, comes_before), reading);
    }
  }

  bool recognize() {
    lattice_.assign(readings_, length_);
    return rig_.workspace->recognize(lattice_);
  }

  [[nodiscard]] std::uint32_t length() const { return length_; }

  // By the vertex at which they end.
  [[nodiscard]] std::vector<std::vector<Path>> paths_from(std::uint32_t vertex) const {
    std::vector<std::vector<Path>> paths(length_ + 1);
    paths[vertex].emplace_back();
    for (const Reading &reading : readings_) {
      for (Path path : paths[reading.from]) {
        path.form += static_cast<char>('a' + reading.terminal / rig_.stride);
        path.ends.push_back(reading.to);
        path.log_weight += reading.log_weight;
        paths[reading.to].push_back(path);
      }
    }
    return paths;
  }

 private:
  Rig &rig_;
  std::uint32_t length_;
  std::vector<Reading> readings_;
  Lattice lattice_;
};

char random_letter(Rig &rig) { return static_cast<char>('a' + rig.random() % 3); }

// Some have dead ends, vertices that nothing reaches, or no whole path.
void for_each_short_lattice(Rig &rig, const std::function<void(TestLattice &)> &check) {
  for (std::uint32_t trial = 0; trial < 18; ++trial) {
    TestLattice lattice(rig, trial % 6);
    for (std::uint32_t from = 0; from < lattice.length(); ++from) {
      for (std::size_t count = rig.below(7); count > 0; --count) {
        const std::uint32_t to = from + (rig.below(4) == 0 ? 2 + rig.below(2) : 1);
        lattice.add(from, std::min(to, lattice.length()), random_letter(rig));
      }
    }
    check(lattice);
  }
}

using Weighed = std::map<RecordedDerivation, double>;

void expect_first(Rig &rig, Weighed unlisted, std::size_t limit) {
  RecordedAnswer answer;
  rig.workspace->derivations(limit, answer);
  EXPECT_EQ(answer.derivations.size(), std::min(limit, unlisted.size()));
  for (const RecordedDerivation &derivation : answer.derivations) {
    EXPECT_EQ(unlisted.erase(derivation), 1);
  }
}

void expect_best(Rig &rig, const Weighed &all, std::size_t limit) {
  std::vector<double> weights;
  for (const auto &[derivation, log_weight] : all) {
    weights.push_back(log_weight);
  }
  std::ranges::sort(weights, std::greater{});
  RecordedAnswer answer;
  rig.workspace->best_derivations(limit, answer);
  ASSERT_EQ(answer.derivations.size(), std::min(limit, all.size()));
  for (std::size_t rank = 0; const RecordedDerivation &derivation : answer.derivations) {
    EXPECT_NEAR(all.at(derivation), weights[rank++], 1e-9);
  }
}

TEST(GapLattices, DerivationsAreThoseOfAllPaths) {
  std::size_t ambiguous = 0;
  for_each_rig(400, [&](Rig &rig) {
    auto by_form = rig.oracle.derivations(5);
    for_each_short_lattice(rig, [&](TestLattice &lattice) {
      Weighed all;
      const auto paths = lattice.paths_from(0);
      for (const Path &path : paths.back()) {
        for (const auto &[steps, weight] : by_form[path.form]) {
          all[{steps, path.ends}] = std::log(weight) + path.log_weight;
        }
      }
      ASSERT_EQ(lattice.recognize(), !all.empty());
      if (all.empty()) {
        return;
      }
      ambiguous += all.size() > 1 ? 1 : 0;
      RecordedAnswer answer;
      rig.workspace->count(answer);
      EXPECT_EQ(answer.count, all.size());
      for (const std::size_t limit : {std::size_t{1}, std::size_t{4}, all.size() + 1}) {
        expect_best(rig, all, limit);
        expect_first(rig, all, limit);
      }
    });
  });
  EXPECT_GT(ambiguous, 200);
}

TEST(GapLattices, TheFaultLiesAtTheFurthestVertexThatABeginningReaches) {
  for_each_rig(200, [](Rig &rig) {
    const std::set<std::string> beginnings = rig.oracle.beginnings(6);
    const auto begins = [&](const Path &path) { return beginnings.contains(path.form); };
    for_each_short_lattice(rig, [&](TestLattice &lattice) {
      if (lattice.recognize()) {
        return;
      }
      auto paths = lattice.paths_from(0);
      while (std::ranges::none_of(paths.back(), begins)) {
        paths.pop_back();
      }
      const auto can_follow = [&](char next) {
        return std::ranges::any_of(paths.back(),
                                   [&](const Path &path) { return begins({path.form + next}); });
      };
      RecordedAnswer answer;
      rig.workspace->explain(answer);
      EXPECT_EQ(answer.position, paths.size() - 1);
      EXPECT_EQ(answer.end_expected, can_follow(InsertionOracle::kEnd));
      for (const char next : {'a', 'b', 'c'}) {
        EXPECT_EQ(answer.expected.contains(rig.symbol(next)), can_follow(next)) << next;
      }
    });
  });
}

// The cells of all paths that begin at a vertex, each between the pieces that touch its gap.
void add_cells(const std::vector<std::vector<Path>> &paths, const std::set<std::string> &stretches,
               Cells &cells) {
  for (const std::vector<Path> &to_one_vertex : paths) {
    for (const Path &path : to_one_vertex) {
      if (stretches.contains(path.form)) {
        cells.emplace(path.ends.front() - 1, path.ends[path.ends.size() - 2]);
      }
    }
  }
}

TEST(GapLattices, TheChartHasTheCellsOfAllPaths) {
  for_each_rig(40, [](Rig &rig) {
    const std::set<std::string> stretches = rig.oracle.stretches(5);
    for_each_short_lattice(rig, [&](TestLattice &lattice) {
      Cells cells;
      for (std::uint32_t vertex = 0; vertex < lattice.length(); ++vertex) {
        add_cells(lattice.paths_from(vertex), stretches, cells);
      }
      lattice.recognize();
      RecordedAnswer answer;
      rig.workspace->chart(answer);
      EXPECT_EQ(answer.vertex_count, lattice.length());
      EXPECT_EQ(answer.cells, cells);
    });
  });
}

// Minus infinity if the derivation follows none of the paths.
double log_weight_along(const std::vector<Path> &paths, const Rig &rig,
                        const RecordedDerivation &derivation) {
  const auto path = std::ranges::find_if(paths, [&](const Path &candidate) {
    return candidate.ends == derivation.ends && candidate.form == rig.replay(derivation.steps);
  });
  return path == paths.end() ? -INFINITY : path->log_weight + rig.log_weight(derivation.steps);
}

// A sentence lies on the even vertices. Readings to odd ones lead nowhere, and spread the
// neighbours of a reading over several blocks.
TEST(GapLattices, LongOnesCountAsTheirPathsDo) {
  for_each_rig(100, [](Rig &rig) {
    const std::string form = rig.oracle.grow(10 + rig.below(50), rig.random);
    const std::size_t crowd = rig.below(2) == 0 ? 400 : 1;
    const auto size = static_cast<std::uint32_t>(form.size());
    TestLattice lattice(rig, 2 * size);
    for (std::uint32_t token = 0; token < size; ++token) {
      lattice.add(2 * token, 2 * token + 2, form[token]);
      for (std::size_t count = token % 20 == 3 ? crowd : rig.random() % 4; count > 0; --count) {
        lattice.add(2 * token, 2 * (token + rig.below(size - token)) + 1, random_letter(rig));
      }
      if (token % 16 == 5) {
        lattice.add(2 * token, 2 * (token + 1 + rig.below(size - token)), random_letter(rig));
      }
    }
    std::uint64_t count = 0;
    const auto paths = lattice.paths_from(0);
    for (const Path &path : paths.back()) {
      count += rig.oracle.table(path.form).count;
    }
    ASSERT_TRUE(lattice.recognize());
    RecordedAnswer answer;
    rig.workspace->count(answer);
    rig.workspace->derivations(1, answer);
    rig.workspace->best_derivations(1, answer);
    rig.workspace->best_derivations(2, answer);
    EXPECT_EQ(answer.count, count);
    EXPECT_NE(log_weight_along(paths.back(), rig, answer.derivations.at(0)), -INFINITY);
    EXPECT_NEAR(log_weight_along(paths.back(), rig, answer.derivations.at(1)),
                log_weight_along(paths.back(), rig, answer.derivations.at(2)), 1e-9);
  });
}

// Every string is a path, over so many blocks that rows are chained and copied. A reading is left
// out now and then, so that some differ.
TEST(GapLattices, ACrowdedOneHasTheCellsOfTheRecurrence) {
  for_each_rig(16, [](Rig &rig) {
    const std::uint32_t rarity = 4U << rig.below(5);
    std::vector<std::string> choices(130);
    TestLattice lattice(rig, 130);
    for (std::uint32_t from = 0; from < lattice.length(); ++from) {
      for (const char letter : {'a', 'b', 'c'}) {
        if (letter == 'a' || rig.below(rarity) != 0) {
          lattice.add(from, from + 1, letter);
          choices[from] += letter;
        }
      }
    }
    lattice.recognize();
    RecordedAnswer answer;
    rig.workspace->chart(answer);
    EXPECT_TRUE(answer.cells == rig.oracle.cells_among(choices));
  });
}

// Every string is a path, so the table is as full as it can be.
TEST(GapLattices, AFullOneCountsAllDerivationsOfItsLength) {
  for_each_rig(12, [](Rig &rig) {
    TestLattice lattice(rig, 44);
    for (std::uint32_t from = 0; from < lattice.length(); ++from) {
      for (const char letter : {'a', 'b', 'c'}) {
        lattice.add(from, from + 1, letter);
      }
    }
    RecordedAnswer answer;
    if (lattice.recognize()) {
      rig.workspace->count(answer);
    }
    EXPECT_EQ(answer.count, rig.oracle.count_of_length(lattice.length()));
  });
}

}  // namespace
}  // namespace intarsia::test
