// The parses of a sentence under contexts, each once, as a packed forest.
//
// A parse is a tree of the skeleton, with a rule at each node, for which some order of steps meets
// every context at its time. Whether there is one depends on a subtree only through its schedule
// (schedules.h). So each node of the skeleton's forest is split by the schedules of its subtrees,
// from the leaves up, and subtrees that have none are dropped. A tree has exactly one schedule, so
// nothing is counted twice, however many orders there are.
//
// Where no context passes over a token, what happens on its two sides is independent: the steps
// down to the token form a chain, and any orders for the two sides that share it fit into one. A
// subtree with such a token has a schedule for each side, and those are far fewer.
//
// Where the skeleton's forest has a cycle, its nodes are split until no schedule is new. That need
// not end, since each round of a cycle may add events, and is then given up.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/parses/schedules.h"
#include "backends/engines/collapsing_chart/parses/skeleton_forest.h"
#include "backends/engines/forest/forest.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/numbering.h"

namespace intarsia::chart {

class ScheduledForest final : public Forest {
 public:
  ScheduledForest(SkeletonForest &skeleton, Budget &budget);

  // False if a cycle was given up. Nothing else may then be asked.
  [[nodiscard]] bool is_whole() const { return is_whole_; }

  // kNoForestNode if there is no parse.
  ForestNode root() override { return root_; }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override {
    return skeleton_.log_weight(origin(node), alternative);
  }
  [[nodiscard]] bool may_have_cycles() const override { return has_cycles_; }

  [[nodiscard]] const SkeletonForest &skeleton() const { return skeleton_; }
  Schedules &schedules() { return schedules_; }

  // The skeleton's node that this one was split from. An alternative keeps its label.
  [[nodiscard]] ForestNode origin(ForestNode node) const { return nodes_[node].origin; }

 private:
  // One for each side if the node parts them. Otherwise the two are one, for both sides.
  struct Sides {
    Schedule left;
    Schedule right;

    friend bool operator==(Sides, Sides) = default;
  };

  // Which of two adjacent nodes part their sides.
  struct Parting {
    bool first;
    bool second;
  };

  struct SplitNode {
    ForestNode origin;
    Sides sides;

    [[nodiscard]] std::uint64_t bits() const {
      return pair_key(sides.left, sides.right) * 0x9E3779B97F4A7C15 + origin;
    }
    friend bool operator==(const SplitNode &, const SplitNode &) = default;
  };

  struct Lists {
    ForestNode older;     // the node that was split from the same one before it
    std::uint32_t links;  // the first of its own
  };

  struct Link {
    Alternative alternative;
    std::uint32_t next;
  };

  // A round takes the alternatives whose newest child is numbered from `begin` up to `end`.
  struct Round {
    ForestNode begin;
    ForestNode end;
  };

  bool split_cycle(std::span<const ForestNode> cycle);
  void split(ForestNode node, std::span<const Alternative> alternatives, Round round);
  void split_bodies(ForestNode node, const Alternative &alternative, Round round);
  void split_pairs(ForestNode node, const Alternative &alternative, Round round);
  Sides at_rest(ForestNode leaf);
  Sides rewrite(ForestNode head, Faces faces, Demands contexts, Sides body);
  Sides join(Parting parting, Sides first, Sides second);
  void add(ForestNode origin, Sides sides, const Alternative &alternative);
  [[nodiscard]] ForestNode newest(ForestNode origin) const {
    return origin < newest_.size() ? newest_[origin] : kNoForestNode;
  }

  SkeletonForest &skeleton_;
  Meter meter_;
  Schedules schedules_;
  Numbering<SplitNode> nodes_;
  Vec<Lists> lists_;  // by node
  Vec<Link> links_;
  Vec<ForestNode> newest_;  // by origin
  Vec<Alternative> alternatives_;
  ForestNode root_ = kNoForestNode;
  bool has_cycles_ = false;
  bool is_whole_ = false;
};

}  // namespace intarsia::chart
