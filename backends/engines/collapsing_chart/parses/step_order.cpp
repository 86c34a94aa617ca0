#include "backends/engines/collapsing_chart/parses/step_order.h"

#include <algorithm>

namespace intarsia::chart {

StepOrder::StepOrder(ScheduledForest &forest, Budget &budget)
    : forest_(forest),
      schedules_(forest.schedules()),
      budget_(budget),
      sizes_(&budget),
      schedule_at_(&budget),
      writers_(&budget),
      moments_(&budget),
      events_(&budget),
      subtrees_(&budget),
      stages_(budget),
      turns_(&budget),
      open_(&budget),
      moves_(&budget),
      path_(&budget) {}

// The part on the left is done last, so its new moments come first, as in a leftmost derivation.
void StepOrder::find(Tree tree) {
  tree_ = tree;
  measure_subtrees();
  writers_.assign(tree.size(), kNone);
  moments_.assign(1, {kNone, kNone});
  for (subtrees_.assign(1, {0, 0, 0, 0}); !subtrees_.empty();) {
    budget_.spend(8);
    const Subtree subtree = subtrees_.back();
    subtrees_.pop_back();
    events_.resize(subtree.end);
    writers_[subtree.node] = moments_[subtree.start].node;
    const SkeletonForest::Kind kind =
        forest_.skeleton().kind(forest_.origin(tree[subtree.node].node));
    if (kind == SkeletonForest::Kind::kNonterminal) {
      order_rewriting(subtree);
    } else if (kind == SkeletonForest::Kind::kRun) {
      order_run(subtree);
    }
  }
}

void StepOrder::measure_subtrees() {
  sizes_.assign(tree_.size(), 1);
  schedule_at_.resize(tree_.size());
  for (std::uint32_t node = next_number(tree_.size()); node-- > 0;) {
    for (const ForestNode child : {tree_[node].alternative.first, tree_[node].alternative.second}) {
      sizes_[node] += child == kNoForestNode ? 0 : sizes_[node + sizes_[node]];
    }
    schedule_at_[node] = schedule_of(node);
  }
}

// The schedules of the nodes below it are known.
Schedule StepOrder::schedule_of(std::uint32_t node) {
  const SkeletonForest &skeleton = forest_.skeleton();
  const ForestNode origin = forest_.origin(tree_[node].node);
  switch (skeleton.kind(origin)) {
    case SkeletonForest::Kind::kRun:
      return schedules_.join(schedule_at_[node + 1], schedule_at_[second_part(node)]);
    case SkeletonForest::Kind::kNonterminal:
      return schedules_.rewrite(skeleton.faces(origin),
                                skeleton.rewriting(tree_[node].alternative.label).contexts,
                                schedule_of_body(node));
    default:
      return schedules_.at_rest(skeleton.faces(origin));
  }
}

Schedule StepOrder::schedule_of_body(std::uint32_t node) {
  return tree_[node].alternative.first == kNoForestNode
             ? schedules_.at_rest(forest_.skeleton().faces_of_nothing())
             : schedule_at_[node + 1];
}

void StepOrder::order_rewriting(Subtree subtree) {
  const auto &[node, alternative] = tree_[subtree.node];
  const SkeletonForest &skeleton = forest_.skeleton();
  const Schedule body = schedule_of_body(subtree.node);
  if (schedules_.is_prompt(skeleton.faces(forest_.origin(node)),
                           skeleton.rewriting(alternative.label).contexts, body)) {
    subtree.start = insert_after(subtree.start);
  } else {
    subtree.start = events_[subtree.begin].moment;
    if (can_show(body, subtree.begin + 1, subtree.end)) {
      ++subtree.begin;
    } else {  // The body begins by repeating the event.
      events_[subtree.begin].moment = insert_after(subtree.start);
    }
  }
  moments_[subtree.start].node = subtree.node++;
  if (alternative.first != kNoForestNode) {
    subtrees_.push_back(subtree);
  }
}

void StepOrder::order_run(const Subtree &subtree) {
  path_.clear();
  for (std::uint32_t stage = find_last_stage(subtree); stage != 0; stage = turns_[stage].from) {
    path_.push_back(stage);
  }
  std::ranges::reverse(path_);
  Moment last = subtree.start;
  for (const std::uint32_t stage : path_) {
    const std::size_t shown = stages_[turns_[stage].from].shown;
    last =
        stages_[stage].shown > shown ? events_[subtree.begin + shown].moment : insert_after(last);
    turns_[stage].moment = last;
  }
  add_subtree(subtree.node + 1, subtree, Hand::kLeft);
  add_subtree(second_part(subtree.node), subtree, Hand::kRight);
}

// The subtree's events are a sequence of the joined schedule, so this search comes to their end.
std::uint32_t StepOrder::find_last_stage(const Subtree &subtree) {
  const std::span<const TimedEvent> wanted = std::span(events_).subspan(subtree.begin);
  stages_.clear();
  stages_.add({schedule_at_[subtree.node + 1], schedule_at_[second_part(subtree.node)], 0});
  turns_.resize(1);
  for (open_.assign(1, 0);;) {
    const std::uint32_t stage = open_.back();
    open_.pop_back();
    const auto [left, right, shown] = stages_[stage];
    if (shown == wanted.size() && schedules_.may_end(left) && schedules_.may_end(right)) {
      return stage;
    }
    moves_.clear();
    schedules_.find_moves(left, right, moves_);
    for (const JointMove &move : moves_) {
      const bool is_next = shown < wanted.size() && move.seen == wanted[shown].event;
      const bool repeats = shown > 0 && move.seen == wanted[shown - 1].event;
      if ((is_next || repeats || move.seen == kNone) &&
          stages_.add({move.left, move.right, shown + (is_next ? 1 : 0)}).is_new) {
        open_.push_back(next_number(turns_.size()));
        turns_.push_back({move, stage});
      }
    }
  }
}

void StepOrder::add_subtree(std::uint32_t node, const Subtree &run, Hand part) {
  const std::size_t begin = events_.size();
  for (const std::uint32_t stage : path_) {
    if (turns_[stage].move.mover == part) {
      events_.push_back({turns_[stage].move.own, turns_[stage].moment});
    }
  }
  subtrees_.push_back({node, run.start, begin, events_.size()});
}

bool StepOrder::can_show(Schedule schedule, std::size_t begin, std::size_t end) {
  for (; begin < end && schedule != kNone; ++begin) {
    schedule = schedules_.after(schedule, events_[begin].event);
  }
  return schedule != kNone && schedules_.may_end(schedule);
}

StepOrder::Moment StepOrder::insert_after(Moment moment) {
  moments_.push_back({kNone, moments_[moment].next});
  return moments_[moment].next = next_number(moments_.size() - 1);
}

}  // namespace intarsia::chart
