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
// Vertices with the same paths are one (vertices.h). That is the collapsing, and the reason why the
// memo is of any use. The technique is known as saturation of a decision diagram.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/history.h"
#include "backends/engines/collapsing_chart/labels.h"
#include "backends/engines/collapsing_chart/local_maps.h"
#include "backends/engines/collapsing_chart/matcher.h"
#include "backends/engines/collapsing_chart/meter.h"
#include "backends/engines/collapsing_chart/rule_trie.h"
#include "backends/engines/collapsing_chart/vertices.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class Chart {
 public:
  // The trie and the labels may change between builds.
  Chart(const RuleTrie &trie, Labels &labels, Budget &budget);

  // Builds the chart of the sentence that the labels are for, and says whether it is accepted.
  bool build(Detail detail = Detail::kNothing);

  // The same, or nothing if it would take more than `max_work`.
  std::optional<bool> try_build(std::size_t max_work, Detail detail = Detail::kNothing);

  // The rest concern the last build.
  [[nodiscard]] std::size_t work() const { return meter_.spent(); }
  [[nodiscard]] Vertex root() const { return root_; }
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

  void reset(Detail detail);
  void enter(Vertex vertex);
  void enter_image(Node state, Vertex vertex);
  void enter_outermost();
  void take_move();
  void extend_front(Edge edge, bool is_closed, const Move &move, Call inner);
  void read_next_edge();
  Vertex leave();

  const RuleTrie &trie_;
  const Labels &labels_;
  Meter meter_;
  Vertices vertices_;
  Matcher matcher_;
  History history_;

  LocalMaps<Node> images_;  // for each vertex, state -> call
  Vec<Vertex> results_;     // by call
  Vertex root_ = kNoPaths;

  Vec<Frame> frames_;
  Vec<FrontEdge> front_;
  Vec<Move> moves_;
  Vec<std::uint64_t> agenda_;  // for each frame a heap of (end, label), the nearest end first
  Vec<std::uint32_t> slots_;   // for each label its last index in `front_`, or kNone
  Vec<Edge> sorted_;
};

}  // namespace intarsia::chart
