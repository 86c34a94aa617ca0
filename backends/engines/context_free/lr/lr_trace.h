// The way from a run of the LR machine back to a leftmost derivation.
//
// A move has a link for each stack that it leads to, which says from which stack that one came and
// by which actions. A run only notes its moves. Following links backwards from the accepting stack
// picks one parse, and undoing their actions yields its steps, last first.
//
// While actions are undone, each entry of the parser's stack is a slot. It collects the rules of
// the nodes that begin where it does, outermost first. When the slot proves to be a leaf, those
// rules are the next stretch of the preorder.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/lr/lr_grammar.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

class LrTrace {
 public:
  explicit LrTrace(Budget &budget);

  // A move is known by the number of its first link. A link's actions come after it, last first.
  [[nodiscard]] std::uint32_t link_count() const { return links_.size(); }
  void add_link(std::uint32_t source, bool merged);
  void add_reduction(const Reduction &reduction);
  void add_shift(std::uint32_t length);

  // The moves of the run at hand, which the machine fills in.
  PodVector<std::uint32_t> &moves() { return path_; }

  // Picks a parse, once after an accepting run. Gives whether there is no other.
  bool pick_parse();

  // Takes another parse, whose links the caller has put in place of those that were picked.
  void adopt_parse();

  // Gives the parse that was picked. Only a lattice needs the ends of its readings.
  void derive(bool with_ends, Answer &answer);

 private:
  // A link's actions are undone in runs. A run is a header and so many words for `slots_`, after
  // which it may close a slot. The header has that count, and above it one more than the length of
  // the slot's reading.
  static constexpr std::uint32_t kMaxRun = 8;
  static constexpr std::uint32_t kClosing = 16;
  static constexpr std::uint32_t kOpenSlot = UINT32_MAX;

  struct Link {
    std::uint32_t begin;  // in `runs_`
    std::uint32_t end;
    std::uint32_t step_count;
    std::uint16_t source;  // a stack of the set before the move
    bool shifts;
    bool merged;  // whether other actions or another source lead to the same stack
  };

  void add_run();
  void add_word(std::uint32_t word);
  void add_closing(std::uint32_t length);
  static Step *close_slot(std::uint32_t *&top, Step *step, std::uint32_t position);

  Budget &budget_;
  PodVector<Link> links_;
  PodVector<std::uint32_t> runs_;  // with room for a whole run after the last
  std::uint32_t last_run_ = 0;

  PodVector<std::uint32_t> path_;  // moves, until `pick_parse` puts links in their place
  std::size_t step_count_ = 0;
  std::uint32_t leaf_count_ = 0;
  PodVector<std::uint32_t> slots_;  // each is kOpenSlot and then its rules
  PodVector<Step> steps_;
  PodVector<std::uint32_t> ends_;
};

}  // namespace intarsia::context_free
