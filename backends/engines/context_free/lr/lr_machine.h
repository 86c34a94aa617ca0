// Generalized LR parsing as a deterministic pushdown automaton that is built while it runs, as RE2
// builds its DFA. A token that repeats a known situation costs one look-up, however many reductions
// and forks it stands for.
//
// The machine's state is a window: the set of the upper parts of all live stacks (lr_step.h). What
// they have in common below it lies in frames on one plain stack. A move spills frames when the
// window grows deep, and takes one back when a reduction needs it. A letter is all the readings
// that leave a vertex; a plain token is its own letter.
//
// Invariant: the frames and the window together hold exactly the stacks on which an LR(0) parser
// can have read a path up to the vertex at hand or across it, less some that the next letter rules
// out. So both verdicts are exact, and a parse is the only one if its stacks never merged.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/context_free/lr/lr_grammar.h"
#include "backends/engines/context_free/lr/lr_order.h"
#include "backends/engines/context_free/lr/lr_states.h"
#include "backends/engines/context_free/lr/lr_step.h"
#include "backends/engines/context_free/lr/lr_table.h"
#include "backends/engines/context_free/lr/lr_trace.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/base/sequences.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class LrMachine {
 public:
  // kTooWide depends on the grammar and the sentence alone, kTooCostly also on what is built.
  enum class Outcome : std::uint8_t { kAlive, kDead, kTooWide, kTooCostly };

  // A frame holds `frame_depth` entries of the stacks.
  LrMachine(const LrGrammar &grammar, std::uint32_t frame_depth, BuildQuota &quota, Budget &budget);

  // Alive means accepted, and dead rejected. Only a traced run leaves its moves in `trace()`.
  Outcome run(const Input &input, bool traced);

  LrTrace &trace() { return trace_; }

  // As LrOrder::pick_best, for the input of the last run.
  bool pick_best(const Input &input, const WrittenOrder &order);

  // As Workspace::rule_out_ends.
  void rule_out_ends(const Lattice &lattice, std::span<std::uint8_t> ends);

  // For rejected tokens, unless trying every terminal proves too much.
  std::optional<Rejection> explain(Symbols tokens);

 private:
  // Any move but the usual one, which passes one vertex and changes only the window.
  struct Detour {
    Outcome outcome = Outcome::kAlive;
    std::uint32_t window = 0;
    std::uint32_t advance = 0;  // in vertices; if 0, a frame must come back and the letter again
    Words spilled;              // frames, from the bottom up
  };

  // Where a move is from.
  struct Cause {
    std::uint32_t window;
    std::uint32_t letter;
  };

  void begin(bool traced);
  Outcome read(Symbols tokens);
  Outcome read(std::uint32_t letter);
  std::uint32_t letter_of(Readings readings);
  LrStep::Outcome run_step(Cause cause);
  bool add_move(std::uint32_t letter);
  Detour settle();
  std::uint32_t add_window();
  void take_frame_back();
  std::uint32_t deepen(std::uint32_t frame);

  const LrGrammar &grammar_;
  std::uint32_t frame_depth_;
  std::uint32_t end_letter_;  // after the tokens; then come those of `letters_`
  BuildQuota &quota_;
  Budget &budget_;
  LrStep step_;
  LrTrace trace_;
  LrTable table_;
  Vec<Detour> detours_;
  Vec<Cause> causes_;  // by link
  std::optional<LrOrder> order_;
  Sequences letters_;  // as the readings of an LrStep
  Sequences windows_;
  Sequences frames_;
  Sequences spills_;
  FlatMap deepened_;  // the window that a frame and a window make
  Vec<std::uint32_t> words_;
  Vec<SymbolId> expected_;

  // The run at hand.
  PodVector<std::uint32_t> stack_;  // of frames
  std::uint32_t window_ = 0;
  std::size_t vertex_ = 0;
  bool traced_ = false;
};

}  // namespace intarsia::context_free
