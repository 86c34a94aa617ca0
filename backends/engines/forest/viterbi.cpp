// Viterbi's algorithm from the leaves up. Inside a cyclic component the last word is Bellman and
// Ford's, since weights may exceed one. If a few rounds do not settle it, Knuth's greedy order
// comes in between: where no weight exceeds one that is exact, and the next round only confirms it.
#include "backends/engines/forest/viterbi.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "backends/engines/forest/component_walk.h"
#include "backends/sdk/engine.h"
#include "proto/base/flat_map.h"
#include "proto/base/groups.h"

namespace intarsia {
namespace {

// A cycle whose weights multiply to one may seem to gain this fraction through rounding.
constexpr double kRoundingSlack = 1e-13;

class Viterbi {
 public:
  Viterbi(Forest &forest, Budget &budget)
      : forest_(forest),
        budget_(budget),
        ranks_after_{forest.may_have_cycles()},
        best_(&budget),
        alternatives_(&budget),
        arcs_(&budget) {}

  Vec<RankedTree> run(ForestNode root) && {
    ComponentWalk(forest_, budget_).run(root, [&](const Component &component) {
      grow_to(best_, std::ranges::max(component.nodes));
      if (component.cyclic) {
        settle(component);
        return true;
      }
      for (std::uint32_t index = 0; index < component.alternatives.size(); ++index) {
        improve(arc(component.nodes.front(), component.alternatives, index), 0);
      }
      return true;
    });
    return std::move(best_);
  }

 private:
  // An alternative of a node.
  struct Arc {
    double log_weight;
    ForestNode node;
    Alternative alternative;
    std::uint32_t index;
  };

  [[nodiscard]] Arc arc(ForestNode node, std::span<const Alternative> alternatives,
                        std::uint32_t index) const {
    return {forest_.log_weight(node, alternatives[index]), node, alternatives[index], index};
  }

  [[nodiscard]] const RankedTree &under(ForestNode node) const {
    static constexpr RankedTree kNothing{.log_weight = 0};
    return node == kNoForestNode ? kNothing : best_[node];
  }

  [[gnu::always_inline]] bool improve(const Arc &arc, double slack) {
    const RankedTree &first = under(arc.alternative.first);
    const RankedTree &second = under(arc.alternative.second);
    const double weight = arc.log_weight + first.log_weight + second.log_weight;
    RankedTree &best = best_[arc.node];
    if (weight < best.log_weight) [[likely]] {
      return false;
    }
    const RankedTree tree{weight, arc.alternative, arc.index, {}, 1 + first.size + second.size};
    const double gain = weight - best.log_weight;
    if (!std::isfinite(weight) || !ranks_after_(best, tree) ||
        (gain > 0 && gain <= slack * (1 + std::abs(weight)))) {
      return false;
    }
    best = tree;
    return true;
  }

  void gather_arcs(const Component &component) {
    const auto add = [&](ForestNode node, std::span<const Alternative> alternatives) {
      for (std::uint32_t index = 0; index < alternatives.size(); ++index) {
        arcs_.push_back(arc(node, alternatives, index));
      }
    };
    arcs_.clear();
    for (std::size_t i = component.nodes.size(); i-- > 1;) {
      alternatives_.clear();
      forest_.expand(component.nodes[i], alternatives_);
      add(component.nodes[i], alternatives_);
    }
    add(component.nodes.front(), component.alternatives);
  }

  // Passes each node's weight on to its parents once, the heaviest first.
  void improve_greedily(std::span<const ForestNode> nodes) {
    FlatMap places(budget_);
    using Entry = std::tuple<double, float, std::uint32_t>;  // with a place among the nodes
    std::priority_queue queue{std::less<>(), Vec<Entry>(&budget_)};
    const auto enqueue = [&](std::uint32_t place) {
      queue.emplace(best_[nodes[place]].log_weight, -best_[nodes[place]].size, place);
    };
    for (std::uint32_t place = 0; place < nodes.size(); ++place) {
      places.try_emplace(nodes[place], place);
      enqueue(place);
    }
    const Groups<const Arc *> uses(nodes.size(), budget_, [&](auto add) {
      for (const Arc &arc : arcs_) {
        for (const ForestNode child : {arc.alternative.first, arc.alternative.second}) {
          if (const std::uint32_t *place = places.find(child)) {
            add(*place, &arc);
          }
        }
      }
    });
    for (Vec<bool> passed(nodes.size(), false, &budget_); !queue.empty();) {
      const std::uint32_t place = std::get<2>(queue.top());
      queue.pop();
      for (const Arc *arc : passed[place] ? std::span<const Arc *const>() : uses[place]) {
        budget_.spend(32);
        if (improve(*arc, kRoundingSlack)) {
          enqueue(*places.find(arc->node));
        }
      }
      passed[place] = true;
    }
  }

  // Unless a cycle adds weight, a heaviest tree has no node twice on a branch, so as many rounds
  // as there are nodes find them all.
  void settle(const Component &component) {
    constexpr std::size_t kFewRounds = 4;
    gather_arcs(component);
    for (std::size_t round = 0; round <= component.nodes.size(); ++round) {
      if (round == kFewRounds) {
        improve_greedily(component.nodes);
      }
      bool improved = false;
      for (const Arc &arc : arcs_) {
        budget_.spend(2);
        improved |= improve(arc, kRoundingSlack);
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
  RanksAfter ranks_after_;
  Vec<RankedTree> best_;
  Vec<Alternative> alternatives_;
  Vec<Arc> arcs_;  // of the cyclic component at hand
};

}  // namespace

Vec<RankedTree> viterbi(Forest &forest, ForestNode root, Budget &budget) {
  return Viterbi(forest, budget).run(root);
}

}  // namespace intarsia
