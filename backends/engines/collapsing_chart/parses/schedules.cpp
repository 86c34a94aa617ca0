#include "backends/engines/collapsing_chart/parses/schedules.h"

#include <algorithm>
#include <iterator>

namespace intarsia::chart {

Schedules::Schedules(const ContextTrie &left_contexts, const ContextTrie &right_contexts,
                     Meter &meter, Budget &budget)
    : left_contexts_(left_contexts),
      right_contexts_(right_contexts),
      meter_(meter),
      orders_(meter, budget),
      events_(budget),
      states_(budget),
      joined_(budget),
      joins_(&budget),
      moves_(&budget),
      others_(&budget) {
  orders_.clear();
  events_.add({.demands = {kNone, kNone}, .faces = {}});  // takes the number of kFinish
  at_rest_ = prepend(kFinish, kEnd);
}

Schedule Schedules::rewrite(Faces head, Demands contexts, Schedule body) {
  if (is_prompt(head, contexts, body)) {
    return body;
  }
  const auto [faces, orders] = states_[body];
  return states_.add({head, prepend(events_.add({contexts, faces}).number, orders)}).number;
}

Schedule Schedules::join(Schedule left, Schedule right) {
  if (const Schedule *known = joined_.find(pair_key(left, right))) {
    return *known;
  }
  Schedule joined = kNone;
  for (begin_join(left, right); !joins_.empty();) {
    Join &join = joins_.back();
    if (moves_.size() == join.base) {
      joined = join.orders == kNoPaths ? kNone : states_.add({join.faces, join.orders}).number;
      joined_.try_emplace(join.pair, joined);
      joins_.pop_back();
      continue;
    }
    const JointMove move = moves_.back();
    const Schedule *rest = joined_.find(pair_key(move.left, move.right));
    if (rest == nullptr) {
      begin_join(move.left, move.right);
      continue;
    }
    moves_.pop_back();
    if (*rest != kNone) {
      const Vertex later = states_[*rest].orders;
      join.orders =
          orders_.unite(join.orders, move.seen == kNone ? later : prepend(move.seen, later));
    }
  }
  return joined;
}

void Schedules::find_moves(Schedule left, Schedule right, Vec<JointMove> &moves) {
  find_moves_of(Hand::kRight, left, right, moves);
  find_moves_of(Hand::kLeft, left, right, moves);
}

Schedule Schedules::after(Schedule schedule, Label event) {
  const Vertex later = orders_.follow(states_[schedule].orders, event);
  return later == kNoPaths ? kNone : states_.add({events_[event].faces, later}).number;
}

void Schedules::find_moves_of(Hand mover, Schedule left, Schedule right, Vec<JointMove> &moves) {
  const bool is_left = mover == Hand::kLeft;
  const Faces of_left = states_[left].faces;
  const Faces of_right = states_[right].faces;
  const Event nothing{.demands = {}, .faces = faces_of_both(of_left, of_right)};
  for (const auto [own, later] : orders_.edges(states_[is_left ? left : right].orders)) {
    meter_.spend(16);
    if (own == kFinish) {
      continue;
    }
    const auto [demands, faces] = events_[own];
    const Event event =
        is_left ? Event{{demands.left, right_contexts_.after(demands.right, of_right.front)},
                        faces_of_both(faces, of_right)}
                : Event{{left_contexts_.after(demands.left, of_left.back), demands.right},
                        faces_of_both(of_left, faces)};
    if (event.demands.left != kNone && event.demands.right != kNone) {
      const Schedule rest = states_.add({faces, later}).number;
      moves.push_back({.seen = event == nothing ? kNone : events_.add(event).number,
                       .own = own,
                       .mover = mover,
                       .left = is_left ? rest : left,
                       .right = is_left ? right : rest});
    }
  }
}

void Schedules::begin_join(Schedule left, Schedule right) {
  joins_.push_back({.pair = pair_key(left, right),
                    .faces = faces_of_both(states_[left].faces, states_[right].faces),
                    .orders = may_end(left) && may_end(right) ? at_rest_ : kNoPaths,
                    .base = moves_.size()});
  find_moves(left, right, moves_);
}

// No sequence of `orders` has an event twice in a row, and none of the result does.
Vertex Schedules::prepend(Label event, Vertex orders) {
  if (const Vertex repeated = orders_.follow(orders, event); repeated != kNoPaths) {
    others_.clear();
    std::ranges::copy_if(orders_.edges(orders), std::back_inserter(others_),
                         [&](Edge edge) { return edge.label != event; });
    orders = orders_.unite(orders_.intern(others_), repeated);
  }
  const Edge edge{event, orders};
  return orders_.intern({&edge, 1});
}

}  // namespace intarsia::chart
