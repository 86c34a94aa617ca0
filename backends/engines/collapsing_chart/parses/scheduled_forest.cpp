#include "backends/engines/collapsing_chart/parses/scheduled_forest.h"

#include <algorithm>
#include <cstddef>

#include "backends/engines/forest/component_walk.h"

namespace intarsia::chart {
namespace {

// A cycle may take this much work, and for each of its nodes so many times that of its first round.
constexpr std::size_t kFreeCycleWork = 200'000;
constexpr std::size_t kCycleWorkFactor = 32;

}  // namespace

ScheduledForest::ScheduledForest(SkeletonForest &skeleton, Budget &budget)
    : skeleton_(skeleton),
      meter_(budget),
      schedules_(skeleton.left_contexts(), skeleton.right_contexts(), meter_, budget),
      of_nothing_(schedules_.at_rest(skeleton.faces_of_nothing())),
      nodes_(&budget),
      links_(&budget),
      newest_(&budget),
      numbers_(budget),
      alternatives_(&budget) {
  const ForestNode whole = skeleton.root();
  is_whole_ = ComponentWalk(skeleton, budget).run(whole, [&](const Component &component) {
    if (component.cyclic) {
      return split_cycle(component.nodes);
    }
    split(component.nodes.front(), component.alternatives, {0, kNoForestNode});
    return true;
  });
  root_ = newest(whole);  // Between the walls no event is noticed, so there is one schedule.
}

void ScheduledForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  for (std::uint32_t link = nodes_[node].links; link != kNone; link = links_[link].next) {
    alternatives.push_back(links_[link].alternative);
  }
}

bool ScheduledForest::split_cycle(std::span<const ForestNode> cycle) {
  has_cycles_ = true;
  const std::size_t work_before = meter_.spent();
  std::size_t max_work = kNoLimit;
  // A wall is split first, so the first round is not empty and no other begins at 0.
  for (Round round{0, next_number(nodes_.size())}; round.begin < round.end;
       round = {round.end, next_number(nodes_.size())}) {
    for (const ForestNode node : cycle) {
      alternatives_.clear();
      skeleton_.expand(node, alternatives_);
      split(node, alternatives_, round);
      if (meter_.spent() - work_before > max_work) {
        return false;
      }
    }
    if (round.begin == 0) {
      max_work = kFreeCycleWork + kCycleWorkFactor * cycle.size() * (meter_.spent() - work_before);
    }
  }
  return true;
}

void ScheduledForest::split(ForestNode node, std::span<const Alternative> alternatives,
                            Round round) {
  const SkeletonForest::Kind kind = skeleton_.kind(node);
  const Faces faces = kind == SkeletonForest::Kind::kRun ? Faces() : skeleton_.faces(node);
  for (const Alternative &alternative : alternatives) {
    meter_.spend(4);
    if (kind == SkeletonForest::Kind::kRun) {
      split_pairs(node, alternative, round);
      continue;
    }
    if (kind != SkeletonForest::Kind::kNonterminal) {
      add(node, schedules_.at_rest(faces), alternative);
      continue;
    }
    const Demands contexts = skeleton_.rewriting(alternative.label).contexts;
    if (alternative.first == kNoForestNode && round.begin == 0) {
      add(node, schedules_.rewrite(faces, contexts, of_nothing_), alternative);
    }
    for (ForestNode body = newest(alternative.first); body != kNoForestNode && body >= round.begin;
         body = nodes_[body].older) {
      if (body < round.end) {
        add(node, schedules_.rewrite(faces, contexts, schedule(body)),
            {.first = body, .label = alternative.label});
      }
    }
  }
}

void ScheduledForest::split_pairs(ForestNode node, const Alternative &alternative, Round round) {
  for (ForestNode left = newest(alternative.first); left != kNoForestNode;
       left = nodes_[left].older) {
    for (ForestNode right = newest(alternative.second);
         right != kNoForestNode && std::max(left, right) >= round.begin;
         right = nodes_[right].older) {
      meter_.spend(4);
      if (std::max(left, right) < round.end) {
        add(node, schedules_.join(schedule(left), schedule(right)), {left, right});
      }
    }
  }
}

void ScheduledForest::add(ForestNode origin, Schedule schedule, const Alternative &alternative) {
  if (schedule == kNone) {
    return;
  }
  meter_.spend(8);
  const auto [node, is_new] =
      numbers_.try_emplace(pair_key(origin, schedule), next_number(nodes_.size()));
  if (is_new) {
    nodes_.push_back({origin, schedule, newest(origin), kNone});
    grow_to(newest_, origin, kNoForestNode) = node;
  }
  links_.push_back({alternative, nodes_[node].links});
  nodes_[node].links = next_number(links_.size() - 1);
}

}  // namespace intarsia::chart
