// The orders in which the steps of some adjacent subtrees can be taken, as their neighbours see it.
//
// The neighbours notice a step only if it demands a context of them, or changes a face that they
// look at. Such a step is an event. A schedule is the faces at the outset, and the set of all the
// sequences of events in which every context between the subtrees themselves is met. Subtrees with
// one schedule can stand in for each other in any tree. The sets are vertices (vertices.h), so
// equal schedules have one number, and there are few of them where contexts are local.
//
// Two things keep the sequences short. An event that only repeats the one before it is dropped,
// since it can follow that one at once. And a step without contexts whose symbol is opaque is taken
// as soon as the symbol is written, since nothing is gained by waiting.
#pragma once

#include <cstddef>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/chart/vertices.h"
#include "backends/engines/collapsing_chart/parses/context_trie.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/numbering.h"

namespace intarsia::chart {

using Schedule = std::uint32_t;

// What a run of symbols shows to the right contexts of rules before it, and to the left contexts of
// rules after it.
struct Faces {
  Face front = kOpaque;
  Face back = kOpaque;

  friend bool operator==(Faces, Faces) = default;
};

struct Demands {
  Demand left = kNoDemand;
  Demand right = kNoDemand;

  friend bool operator==(Demands, Demands) = default;
};

// An event of one of two adjacent runs, in the schedule of both.
struct JointMove {
  Label seen;  // by their neighbours, or kNone if they notice nothing
  Label own;   // in the schedule of the run that moves
  Hand mover;
  Schedule left;  // what remains to be done
  Schedule right;
};

class Schedules {
 public:
  Schedules(const ContextTrie &left_contexts, const ContextTrie &right_contexts, Meter &meter,
            Budget &budget);

  // Of symbols that are never rewritten.
  Schedule at_rest(Faces faces) { return states_.add({faces, at_rest_}).number; }

  // Of a symbol that is rewritten, under contexts, to a body.
  Schedule rewrite(Faces head, Demands contexts, Schedule body);

  // Whether that step is no event, but is taken as soon as its symbol is written.
  [[nodiscard]] bool is_prompt(Faces head, Demands contexts, Schedule body) const {
    return contexts == Demands() && (head == Faces() || head == states_[body].faces);
  }

  // Of two runs side by side, or kNone if no order meets the contexts between them.
  Schedule join(Schedule left, Schedule right);

  // These walk through the orders themselves.
  void find_moves(Schedule left, Schedule right, Vec<JointMove> &moves);
  [[nodiscard]] Schedule after(Schedule schedule, Label event);  // kNone if it cannot come first
  [[nodiscard]] bool may_end(Schedule schedule) const {
    return orders_.edges(states_[schedule].orders).front().label == kFinish;
  }

 private:
  static constexpr Label kFinish = 0;  // ends every sequence

  struct Event {
    Demands demands;
    Faces faces;  // afterwards

    [[nodiscard]] std::uint64_t bits() const {
      return pair_key(demands.left, demands.right) * 0x9E3779B97F4A7C15 +
             pair_key(faces.front, faces.back);
    }
    friend bool operator==(const Event &, const Event &) = default;
  };

  struct State {
    Faces faces;
    Vertex orders;

    [[nodiscard]] std::uint64_t bits() const {
      return pair_key(faces.front, faces.back) * 0x9E3779B97F4A7C15 + orders;
    }
    friend bool operator==(const State &, const State &) = default;
  };

  // A join under way: `orders` covers all its moves but those from `base` on in `moves_`.
  struct Join {
    std::uint64_t pair;
    Faces faces;
    Vertex orders;
    std::size_t base;
  };

  [[nodiscard]] Faces faces_of_both(Faces left, Faces right) const {
    return {right_contexts_.face_of_both(left.front, right.front),
            left_contexts_.face_of_both(right.back, left.back)};
  }

  void find_moves_of(Hand mover, Schedule left, Schedule right, Vec<JointMove> &moves);
  void begin_join(Schedule left, Schedule right);
  Vertex prepend(Label event, Vertex orders);

  const ContextTrie &left_contexts_;
  const ContextTrie &right_contexts_;
  Meter &meter_;
  Vertices orders_;
  Vertex at_rest_;
  Numbering<Event> events_;
  Numbering<State> states_;
  FlatMap joined_;  // (left, right) -> schedule or kNone
  Vec<Join> joins_;
  Vec<JointMove> moves_;
  Vec<Edge> others_;
};

}  // namespace intarsia::chart
