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
      nodes_(budget),
      lists_(&budget),
      links_(&budget),
      newest_(&budget),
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
  for (std::uint32_t link = lists_[node].links; link != kNone; link = links_[link].next) {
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
  for (const Alternative &alternative : alternatives) {
    meter_.spend(4);
    if (kind == SkeletonForest::Kind::kRun) {
      split_pairs(node, alternative, round);
    } else if (kind == SkeletonForest::Kind::kNonterminal) {
      split_bodies(node, alternative, round);
    } else {
      add(node, at_rest(node), alternative);
    }
  }
}

void ScheduledForest::split_bodies(ForestNode node, const Alternative &alternative, Round round) {
  const Faces faces = skeleton_.faces(node);
  const Demands contexts = skeleton_.rewriting(alternative.label).contexts;
  if (alternative.first == kNoForestNode && round.begin == 0) {
    const Schedule nothing = schedules_.at_rest(skeleton_.faces_of_nothing());
    add(node, rewrite(node, faces, contexts, {nothing, nothing}), alternative);
  }
  for (ForestNode body = newest(alternative.first); body != kNoForestNode && body >= round.begin;
       body = lists_[body].older) {
    if (body < round.end) {
      add(node, rewrite(node, faces, contexts, nodes_[body].sides),
          {.first = body, .label = alternative.label});
    }
  }
}

void ScheduledForest::split_pairs(ForestNode node, const Alternative &alternative, Round round) {
  const Parting parting{skeleton_.parts_its_sides(alternative.first),
                        skeleton_.parts_its_sides(alternative.second)};
  for (ForestNode first = newest(alternative.first); first != kNoForestNode;
       first = lists_[first].older) {
    for (ForestNode second = newest(alternative.second);
         second != kNoForestNode && std::max(first, second) >= round.begin;
         second = lists_[second].older) {
      meter_.spend(4);
      if (std::max(first, second) < round.end) {
        add(node, join(parting, nodes_[first].sides, nodes_[second].sides), {first, second});
      }
    }
  }
}

ScheduledForest::Sides ScheduledForest::at_rest(ForestNode leaf) {
  const Faces faces = skeleton_.faces(leaf);
  if (!skeleton_.parts_its_sides(leaf)) {
    return {schedules_.at_rest(faces), schedules_.at_rest(faces)};
  }
  return {schedules_.at_rest({.front = faces.front}), schedules_.at_rest({.back = faces.back})};
}

ScheduledForest::Sides ScheduledForest::rewrite(ForestNode head, Faces faces, Demands contexts,
                                                Sides body) {
  if (!skeleton_.parts_its_sides(head)) {
    const Schedule both = schedules_.rewrite(faces, contexts, body.left);
    return {both, both};
  }
  return {schedules_.rewrite({.front = faces.front}, {.left = contexts.left}, body.left),
          schedules_.rewrite({.back = faces.back}, {.right = contexts.right}, body.right)};
}

ScheduledForest::Sides ScheduledForest::join(Parting parting, Sides first, Sides second) {
  const Schedule between = schedules_.join(first.right, second.left);
  if (between == kNone) {
    return {kNone, kNone};
  }
  return {parting.first ? first.left : between, parting.second ? second.right : between};
}

void ScheduledForest::add(ForestNode origin, Sides sides, const Alternative &alternative) {
  if (sides.left == kNone) {
    return;
  }
  meter_.spend(8);
  const auto [node, is_new] = nodes_.add({origin, sides});
  if (is_new) {
    lists_.push_back({newest(origin), kNone});
    grow_to(newest_, origin, kNoForestNode) = node;
  }
  links_.push_back({alternative, lists_[node].links});
  lists_[node].links = next_number(links_.size() - 1);
}

}  // namespace intarsia::chart
