// Finds an order for the steps of a parse in which every context is met.
//
// It works out the schedule of each node, for both sides at once. Then it goes from the root down,
// and hands each node one sequence of events from its schedule, with a
// moment for each. A run finds how its two parts can take turns to give that sequence. What its
// neighbours do not notice gets a new moment, right after the one before it. Moments form a linked
// list, and each ends up as the step of one node.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/parses/scheduled_forest.h"
#include "backends/engines/collapsing_chart/parses/schedules.h"
#include "backends/engines/forest/forest.h"
#include "proto/base/budget.h"
#include "proto/base/numbering.h"

namespace intarsia::chart {

class StepOrder {
 public:
  StepOrder(ScheduledForest &forest, Budget &budget);

  void find(Tree tree);

  // These speak of nodes by their indices in the tree.

  // The nonterminals, in the order in which they are rewritten.
  template <class Visit>
  void for_each_step(Visit visit) const {
    for (Moment moment = moments_.front().next; moment != kNone; moment = moments_[moment].next) {
      visit(moments_[moment].node);
    }
  }

  // The nonterminal whose step writes a symbol, or kNone for the start symbol and the walls.
  [[nodiscard]] std::uint32_t writer_of(std::uint32_t node) const { return writers_[node]; }

 private:
  using Moment = std::uint32_t;

  struct MomentData {
    std::uint32_t node;
    Moment next;
  };

  struct TimedEvent {
    Label event;
    Moment moment;
  };

  // A node that is written at the moment `start`, and is to show `events_` from `begin` up to
  // `end`.
  struct Subtree {
    std::uint32_t node;
    Moment start;
    std::size_t begin;
    std::size_t end;
  };

  // How far two parts have come, having shown so many of their subtree's events.
  struct Stage {
    Schedule left;
    Schedule right;
    std::size_t shown;

    [[nodiscard]] std::uint64_t bits() const {
      return pair_key(left, right) * 0x9E3779B97F4A7C15 + shown;
    }
    friend bool operator==(const Stage &, const Stage &) = default;
  };

  struct Turn {
    JointMove move;
    std::uint32_t from;  // a stage
    Moment moment = kNone;
  };

  [[nodiscard]] std::uint32_t second_part(std::uint32_t run) const {
    return run + 1 + sizes_[run + 1];
  }

  void measure_subtrees();
  Schedule schedule_of(std::uint32_t node);
  Schedule schedule_of_body(std::uint32_t node);
  void order_rewriting(Subtree subtree);
  void order_run(const Subtree &subtree);
  std::uint32_t find_last_stage(const Subtree &subtree);
  void add_subtree(std::uint32_t node, const Subtree &run, Hand part);
  bool can_show(Schedule schedule, std::size_t begin, std::size_t end);
  Moment insert_after(Moment moment);

  ScheduledForest &forest_;
  Schedules &schedules_;
  Budget &budget_;
  Tree tree_;
  Vec<std::uint32_t> sizes_;    // of subtrees
  Vec<Schedule> schedule_at_;   // by node
  Vec<std::uint32_t> writers_;  // by node
  Vec<MomentData> moments_;     // the first is the outset
  Vec<TimedEvent> events_;
  Vec<Subtree> subtrees_;

  // The run at hand.
  Numbering<Stage> stages_;
  Vec<Turn> turns_;  // for each stage, the one that first led to it
  Vec<std::uint32_t> open_;
  Vec<JointMove> moves_;
  Vec<std::uint32_t> path_;  // stages
};

}  // namespace intarsia::chart
