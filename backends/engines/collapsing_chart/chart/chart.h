// The collapsing chart: every form that derives a sentence, as the paths of one graph.
//
// Call a set of forms closed if undoing a rule anywhere in a member gives a member. The chart is
// the least closed set that holds the sentence, and the sentence is accepted if it holds an axiom.
//
// Invariant: every vertex is closed. The union of closed vertices is closed, and so is all that
// lies behind an edge of one. So when edges are put in front of closed vertices, the only rules
// left to undo are those that begin at the very front. The chart is built from the last token to
// the first by one operation, which is memoised:
//
//   image(state, v)   Read on from `state` to the end of a rule, along every path of v, writing the
//                     rule's left side in place of its right. Give the closure of these paths.
//
// It takes one move of the rule automaton (rule_trie.h), which writes a label and stops at a state
// s and a vertex r, and puts that label in front of image(s, r). Edges so made collect in a mutable
// front, where those with one label are united. From each that is new, it takes the moves that
// begin a rule in the same way, until the front no longer changes. Only then does the front become
// a vertex. No rule shortens a form, so the longest path of r is shorter than that of the front,
// and the nesting ends, also when rules form a cycle.
//
// A lattice is built in the same way, a position at a time: each reading that begins there is put
// in front of the vertex of the position at which it ends.
//
// Vertices with the same paths are one (vertices.h). That is the collapsing, and the reason why the
// memo is of any use. The technique is known as saturation of a decision diagram.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/chart/history.h"
#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/local_maps.h"
#include "backends/engines/collapsing_chart/chart/matcher.h"
#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/chart/pruner.h"
#include "backends/engines/collapsing_chart/chart/rule_trie.h"
#include "backends/engines/collapsing_chart/chart/vertices.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class Chart {
 public:
  // The trie and the labels may change between builds.
  Chart(const RuleTrie &trie, Labels &labels, Budget &budget);

  // Later builds drop the forms that do not keep to the order, if there is one.
  void prune_by(const Order *order) { order_ = order; }

  // Builds the chart of the sentence that the labels are for, and says whether it is accepted.
  bool build(Detail detail = Detail::kNothing);

  // The same in stages. `resume` gives nothing once the build has taken more than `max_work`.
  void begin(Detail detail);
  std::optional<bool> resume(std::size_t max_work);

  // The rest concern the last build.
  [[nodiscard]] std::size_t work() const { return meter_.spent(); }
  [[nodiscard]] std::size_t progress() const { return labels_.tokens().size() - tokens_left_; }
  [[nodiscard]] Vertex root() const { return forms_from(0); }

  // The forms of what follows the position, and the call that made them.
  [[nodiscard]] Vertex forms_from(std::uint32_t position) const {
    return calls_[position] == kNone ? kNoPaths : results_[calls_[position]];
  }
  [[nodiscard]] Call call_at(std::uint32_t position) const { return calls_[position]; }
  [[nodiscard]] Call goal_call() const { return goal_call_; }

  [[nodiscard]] const RuleTrie &trie() const { return trie_; }
  [[nodiscard]] const Labels &labels() const { return labels_; }
  [[nodiscard]] const Vertices &vertices() const { return vertices_; }
  [[nodiscard]] const History &history() const { return history_; }

 private:
  // A call under way. It owns the tops of the three stacks, from these bases on.
  struct Frame {
    Call call;
    Edge source;  // what its waiting moves were read from, as in Cause
    std::uint32_t front_base;
    std::size_t moves_base;
    std::size_t agenda_base;
  };

  struct FrontEdge {
    Edge edge;
    Vertex unread;           // the paths behind it that no rule has been tried on yet
    std::uint32_t shadowed;  // what `slots_` held for the label before
  };

  void enter(Vertex vertex);
  void enter_image(Node state, Vertex vertex);
  void enter_position();
  void take_move();
  void extend_front(Edge edge, bool is_closed, const Move &move, Call inner);
  void read_next_edge();
  void leave();

  const RuleTrie &trie_;
  const Labels &labels_;
  Meter meter_;
  Vertices vertices_;
  Matcher matcher_;
  Pruner pruner_;
  History history_;
  const Order *order_ = nullptr;

  LocalMaps<Node> images_;  // for each vertex, state -> call
  Vec<Vertex> results_;     // by call
  Vec<Call> calls_;         // by position
  Call goal_call_ = kNone;
  std::size_t tokens_left_ = 0;

  Vec<Frame> frames_;
  Vec<FrontEdge> front_;
  Vec<Move> moves_;
  Vec<std::uint64_t> agenda_;  // for each frame a heap of (end, label), the nearest end first
  Vec<std::uint32_t> slots_;   // for each label its last index in `front_`, or kNone
  Vec<Edge> sorted_;
};

}  // namespace intarsia::chart
