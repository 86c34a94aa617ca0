#include "backends/engines/collapsing_chart/parses/packed_parses.h"

#include <algorithm>
#include <cstdint>

#include "backends/engines/collapsing_chart/parses/step_order.h"
#include "backends/engines/collapsing_chart/parses/tied_forest.h"
#include "proto/base/groups.h"

namespace intarsia::chart {
namespace {

// Which nodes of a tree, in preorder, stand in the present form. It is a Fenwick tree.
class Frontier {
 public:
  Frontier(std::size_t size, Budget &budget) : sums_(size + 1, 0, &budget) {}

  void add(std::size_t node, int count) {
    for (std::size_t i = node + 1; i < sums_.size(); i += i & (~i + 1)) {
      sums_[i] += count;
    }
  }

  [[nodiscard]] std::uint32_t count_before(std::size_t node) const {
    int count = 0;
    for (std::size_t i = node; i > 0; i &= i - 1) {
      count += sums_[i];
    }
    return static_cast<std::uint32_t>(count);
  }

 private:
  Vec<int> sums_;
};

// The nodes that come next in a tree say the rest of the alternative.
bool is_same_choice(const Choice &a, const Choice &b) {
  return a.node == b.node && a.alternative.label == b.alternative.label;
}

}  // namespace

void PackedParses::derivations(std::size_t limit, Answer &answer) {
  visit_first_trees(forest_, limit, budget_, [&](Tree tree) { report(tree, answer); });
}

// The first in the written order goes ahead, and the ranking then leaves it out.
void PackedParses::best_derivations(std::size_t limit, Answer &answer) {
  Vec<Choice> first(&budget_);
  std::size_t left = limit;
  if (!skeleton_.has_gaps()) {
    first = TiedForest(forest_, skeleton_.compiled().order(), input_, budget_).best_parse();
    report(first, answer);
    if (--left == 0) {
      return;
    }
  }
  visit_best_trees(forest_, limit, budget_, [&](Tree tree) {
    if (left > 0 && !std::ranges::equal(tree, first, is_same_choice)) {
      report(tree, answer);
      --left;
    }
  });
}

void PackedParses::report(Tree tree, Answer &answer) {
  StepOrder order(forest_, budget_);
  order.find(tree);

  const auto origin = [&](std::uint32_t node) { return forest_.origin(tree[node].node); };
  const auto is_symbol = [&](std::uint32_t node) {
    return trees_.kind(origin(node)) != SkeletonForest::Kind::kRun &&
           trees_.is_in_forms(origin(node));
  };
  const Groups<std::uint32_t> written(tree.size(), budget_, [&](auto add) {
    for (std::uint32_t node = 0; node < tree.size(); ++node) {
      if (is_symbol(node) && order.writer_of(node) != kNone) {
        add(order.writer_of(node), node);
      }
    }
  });

  Frontier frontier(tree.size(), budget_);
  std::uint32_t axiom = 0;
  Vec<Step> steps(&budget_);
  order.for_each_step([&](std::uint32_t node) {
    budget_.spend(16 * (1 + written[node].size()));
    const Rule &rule = *trees_.rewriting(tree[node].alternative.label).rule;
    const bool is_first = order.writer_of(node) == kNone;
    if (is_first && skeleton_.has_gaps()) {
      axiom = rule.number;
    } else if (rule.number != kNoRule) {
      steps.push_back({rule.number, frontier.count_before(node) - rule.left_size});
    }
    frontier.add(node, is_symbol(node) && !is_first ? -1 : 0);
    for (const std::uint32_t child : written[node]) {
      frontier.add(child, 1);
    }
  });

  Vec<std::uint32_t> ends(&budget_);
  for (std::uint32_t node = 0; node < tree.size(); ++node) {
    if (trees_.kind(origin(node)) == SkeletonForest::Kind::kReading) {
      ends.push_back(trees_.span(origin(node)).end);
    }
  }
  answer.add_derivation(axiom, steps, input_.reported(ends));
}

}  // namespace intarsia::chart
