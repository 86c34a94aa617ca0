// Viterbi's algorithm from the leaves up, with Bellman and Ford's inside each cyclic component:
// weights may exceed one, so a greedy order would not do there.
#include "backends/engines/forest/viterbi.h"

#include <cmath>
#include <utility>

#include "backends/engines/forest/component_walk.h"
#include "backends/sdk/engine.h"

namespace intarsia {
namespace {

// A cycle whose weights multiply to one may seem to gain this fraction through rounding.
constexpr double kRoundingSlack = 1e-13;

class Viterbi {
 public:
  Viterbi(Forest &forest, Budget &budget)
      : forest_(forest), budget_(budget), best_(&budget), alternatives_(&budget) {}

  Vec<RankedTree> run(ForestNode root) && {
    ComponentWalk(forest_, budget_).run(root, [&](const Component &component) {
      grow_to(best_, std::ranges::max(component.nodes));
      if (component.cyclic) {
        settle(component.nodes);
      } else {
        improve(component.nodes.front(), component.alternatives, 0);
      }
      return true;
    });
    return std::move(best_);
  }

 private:
  [[nodiscard]] double weight_under(ForestNode node) const {
    return node == kNoForestNode ? 0 : best_[node].log_weight;
  }

  bool improve(ForestNode node, std::span<const Alternative> alternatives, double slack) {
    bool improved = false;
    for (std::uint32_t index = 0; index < alternatives.size(); ++index) {
      const Alternative &alternative = alternatives[index];
      const double weight = forest_.log_weight(node, alternative) +
                            weight_under(alternative.first) + weight_under(alternative.second);
      if (std::isfinite(weight) &&
          weight - slack * (1 + std::abs(weight)) > best_[node].log_weight) {
        best_[node] = {weight, alternative, index};
        improved = true;
      }
    }
    return improved;
  }

  // Unless a cycle adds weight, a heaviest tree has no node twice on a branch, so as many rounds
  // as there are nodes find them all.
  void settle(std::span<const ForestNode> nodes) {
    for (std::size_t round = 0; round <= nodes.size(); ++round) {
      bool improved = false;
      for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        alternatives_.clear();
        forest_.expand(*node, alternatives_);
        budget_.spend(4 * alternatives_.size());
        improved |= improve(*node, alternatives_, kRoundingSlack);
      }
      if (!improved) {
        return;
      }
    }
    throw Unavailable(
        "no derivation is the best: each round of a cycle of rules raises the product of weights");
  }

  Forest &forest_;
  Budget &budget_;
  Vec<RankedTree> best_;
  Vec<Alternative> alternatives_;
};

}  // namespace

Vec<RankedTree> viterbi(Forest &forest, ForestNode root, Budget &budget) {
  return Viterbi(forest, budget).run(root);
}

}  // namespace intarsia
