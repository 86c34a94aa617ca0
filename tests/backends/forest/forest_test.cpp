#include "backends/engines/forest/forest.h"

#include <algorithm>
#include <functional>
#include <random>
#include <set>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "backends/sdk/engine.h"

namespace intarsia {
namespace {

constexpr ForestNode kNone = kNoForestNode;

// The last node is the root. An alternative's label indexes its weight.
class ListedForest final : public Forest {
 public:
  void add(ForestNode node, ForestNode first, ForestNode second, double log_weight = 0) {
    nodes.resize(std::max<std::size_t>(nodes.size(), node + 1));
    nodes[node].push_back({first, second, static_cast<std::uint32_t>(weights.size())});
    weights.push_back(log_weight);
    cyclic |= (first != kNone && first >= node) || (second != kNone && second >= node);
  }

  ForestNode root() override { return static_cast<ForestNode>(nodes.size() - 1); }
  void expand(ForestNode node, Vec<Alternative> &out) override {
    out.insert(out.end(), nodes[node].begin(), nodes[node].end());
  }
  [[nodiscard]] double log_weight(ForestNode /*node*/, const Alternative &chosen) const override {
    return weights[chosen.label];
  }
  [[nodiscard]] bool may_have_cycles() const override { return cyclic; }

  std::vector<std::vector<Alternative>> nodes;
  std::vector<double> weights;
  bool cyclic = false;
};

using Labels = std::vector<std::uint32_t>;

double weight_of(const ListedForest &forest, const Labels &tree) {
  double sum = 0;
  for (const std::uint32_t label : tree) {
    sum += forest.weights[label];
  }
  return sum;
}

// Every tree of at least `least` log weight, by trying every choice. No weight may exceed -1.
std::set<Labels> all_trees(ListedForest &forest, double least) {
  std::set<Labels> trees;
  std::vector<std::pair<Labels, std::vector<ForestNode>>> partial = {{{}, {forest.root()}}};
  while (!partial.empty()) {
    auto [labels, pending] = std::move(partial.back());
    partial.pop_back();
    std::erase(pending, kNone);
    if (weight_of(forest, labels) - static_cast<double>(pending.size()) < least) {
      continue;
    }
    if (pending.empty()) {
      trees.insert(labels);
      continue;
    }
    for (const Alternative &alternative : forest.nodes[pending.back()]) {
      auto &[more_labels, more_pending] = partial.emplace_back(labels, pending);
      more_labels.push_back(alternative.label);
      more_pending.back() = alternative.second;
      more_pending.push_back(alternative.first);
    }
  }
  return trees;
}

std::vector<Labels> visited(decltype(visit_best_trees) visit, Forest &forest, std::size_t limit) {
  Budget budget;
  std::vector<Labels> trees;
  visit(forest, limit, budget, [&](Tree tree) {
    trees.emplace_back();
    for (const Choice &choice : tree) {
      trees.back().push_back(choice.alternative.label);
    }
  });
  EXPECT_EQ(budget.held(), 0);
  return trees;
}

std::string counted(Forest &forest) {
  Budget budget;
  std::string count = count_trees(forest, budget);
  EXPECT_EQ(budget.held(), 0);
  return count;
}

// A node's first alternative uses only earlier nodes, so each has a finite tree.
ListedForest random_forest(std::uint32_t seed, bool with_cycles) {
  constexpr ForestNode kNodes = 4;
  std::mt19937 random(seed);
  ListedForest forest;
  for (ForestNode node = 0; node < kNodes; ++node) {
    for (std::uint32_t index = 0, count = 1 + random() % 2; index < count; ++index) {
      const ForestNode bound = with_cycles && index > 0 ? kNodes : node;
      const ForestNode first = static_cast<ForestNode>(random() % (bound + 1)) - 1;
      const ForestNode second = static_cast<ForestNode>(random() % (bound + 1)) - 1;
      forest.add(node, first, second, -1.0 - static_cast<double>(random() % 2));
    }
  }
  return forest;
}

TEST(Forest, CountsAndListsEveryTreeOfAnAcyclicForest) {
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    ListedForest forest = random_forest(seed, false);
    const std::set<Labels> expected = all_trees(forest, -1e9);
    EXPECT_EQ(counted(forest), std::to_string(expected.size())) << seed;
    for (auto *const visit : {visit_first_trees, visit_best_trees}) {
      const std::vector<Labels> trees = visited(visit, forest, 1'000'000);
      EXPECT_EQ(trees.size(), expected.size()) << seed;
      EXPECT_EQ(std::set(trees.begin(), trees.end()), expected) << seed;
    }
  }
}

TEST(Forest, GivesTheHeaviestTreesInOrderThroughCycles) {
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    ListedForest forest = random_forest(seed, true);
    const std::vector<Labels> trees = visited(visit_best_trees, forest, 6);
    const auto weight = [&](const Labels &tree) { return weight_of(forest, tree); };
    ASSERT_TRUE(std::ranges::is_sorted(trees, std::greater(), weight)) << seed;
    const std::set<Labels> given(trees.begin(), trees.end());
    EXPECT_EQ(given.size(), trees.size()) << seed;
    EXPECT_TRUE(std::ranges::includes(all_trees(forest, weight(trees.back())), given)) << seed;
    EXPECT_TRUE(std::ranges::includes(given, all_trees(forest, weight(trees.back()) + 0.5)))
        << seed;
    if (trees.size() < 6) {
      EXPECT_EQ(counted(forest), std::to_string(trees.size())) << seed;
    }
  }
}

TEST(Forest, ACycleMakesEndlesslyManyTrees) {
  ListedForest forest;
  forest.add(0, 1, kNone);
  forest.add(0, kNone, kNone);
  forest.add(1, 0, kNone);
  EXPECT_EQ(counted(forest), "infinite");
  EXPECT_EQ(visited(visit_first_trees, forest, 2), (std::vector<Labels>{{2, 1}, {2, 0, 2, 1}}));
}

TEST(Forest, ACycleThatAddsWeightLeavesNoBestTree) {
  ListedForest forest;
  forest.add(0, kNone, kNone, 5);
  forest.add(0, 0, kNone, 0);
  EXPECT_EQ(visited(visit_best_trees, forest, 3).size(), 3);
  forest.add(0, 0, kNone, 0.01);
  EXPECT_THROW(visited(visit_best_trees, forest, 1), Unavailable);
}

TEST(Forest, TiesAroundACycleGoToTheSmallerTree) {
  ListedForest forest;
  forest.add(0, 0, kNone);
  forest.add(0, kNone, kNone);
  forest.add(1, 0, 0);
  for (auto *const visit : {visit_first_trees, visit_best_trees}) {
    const std::vector<Labels> trees = visited(visit, forest, 5'050);
    EXPECT_TRUE(std::ranges::is_sorted(trees, {}, &Labels::size));
    EXPECT_EQ(trees.back().size(), 3 + 99);  // There are k + 1 with k rounds.
  }
}

// Each node leads to both its neighbours, and one has a way out.
ListedForest ring(ForestNode size, ForestNode exit, double onwards) {
  ListedForest forest;
  for (ForestNode node = 0; node < size; ++node) {
    forest.add(node, (node + 1) % size, kNone, onwards);
    forest.add(node, (node + size - 1) % size, kNone, -2);
  }
  forest.add(exit, kNone, kNone);
  return forest;
}

TEST(Forest, RanksALongCycleInAboutLinearWork) {
  const auto work = [](ForestNode size) {
    ListedForest forest = ring(size, 0, -1);
    std::ranges::fill(forest.weights, 0);
    std::size_t looks = 0;
    const auto look = [](void *counter) -> intarsia_reason {
      ++*static_cast<std::size_t *>(counter);
      return INTARSIA_REASON_NONE;
    };
    Budget budget;
    budget.begin(std::uint64_t{1} << 30, look, &looks);
    visit_best_trees(forest, 1, budget, [](Tree tree) { EXPECT_EQ(tree.size(), 2); });
    return looks;
  };
  EXPECT_LE(work(30'000), 15 * work(3'000));
}

TEST(Forest, FindsTheHeaviestWayRoundALongCycle) {
  for (const double onwards : {-1.0, -5.0}) {
    for (ForestNode exit = 0; exit < 29; ++exit) {
      ListedForest forest = ring(30, exit, onwards);
      EXPECT_EQ(weight_of(forest, visited(visit_best_trees, forest, 1).at(0)),
                std::max(onwards * (exit + 1), -2.0 * (29 - exit)));
    }
  }
  ListedForest gaining = ring(30, 3, 0.1);
  EXPECT_THROW(visited(visit_best_trees, gaining, 1), Unavailable);
}

// Node k has 10^(2^k) trees.
ListedForest squarings(ForestNode times) {
  ListedForest forest;
  for (int digit = 0; digit < 10; ++digit) {
    forest.add(0, kNone, kNone);
  }
  for (ForestNode node = 1; node <= times; ++node) {
    forest.add(node, node - 1, node - 1);
  }
  return forest;
}

TEST(Forest, CountsHaveAnyNumberOfDigits) {
  for (const ForestNode times : {4U, 5U, 15U}) {
    ListedForest forest = squarings(times);
    forest.add(times, 0, kNone);
    EXPECT_EQ(counted(forest), '1' + std::string((1U << times) - 2, '0') + "10");
  }
}

TEST(Forest, ALimitStopsAnAstronomicalCount) {
  ListedForest forest = squarings(60);
  int polls = 0;
  const auto stop_soon = [](void *context) -> intarsia_reason {
    return ++*static_cast<int *>(context) > 100 ? INTARSIA_REASON_TIME_LIMIT : INTARSIA_REASON_NONE;
  };
  Budget budget;
  budget.begin(std::uint64_t{1} << 30, stop_soon, &polls);
  EXPECT_THROW(count_trees(forest, budget), LimitReached);
  EXPECT_EQ(budget.held(), 0);
}

}  // namespace
}  // namespace intarsia
