// One step of all the LR parsers that are alive, each with a plain stack of its own.
//
// A stack that meets a conflict forks, one that cannot go on dies, and equal stacks merge. Stacks
// hold states and no positions, so the many ways to cut a stretch into like pieces are one stack.
//
// A stack that takes a reading of several pieces waits for as many vertices. Only the upper part of
// each stack is given. One that would reduce into the rest is left as it is, to be stepped again.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/context_free/lr/lr_grammar.h"
#include "backends/engines/context_free/lr/lr_states.h"
#include "backends/engines/context_free/lr/lr_trace.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/base/sequences.h"

namespace intarsia::context_free {

struct LrStack {
  std::uint32_t wait;  // vertices until it reads again
  Words states;        // from the bottom up
};

// A set of stacks is written as, for each, its wait, its depth and its states.
template <class Visit>
void for_each_stack(Words set, Visit visit) {
  for (; !set.empty(); set = set.subspan(2 + set[1])) {
    visit(LrStack{set[0], set.subspan(2, set[1])});
  }
}

class LrStep {
 public:
  // What is too wide stays so. What is too costly may succeed under another quota.
  enum class Outcome : std::uint8_t { kDone, kTooWide, kTooCostly };

  struct Result {
    LrStack stack;
    std::uint32_t parser;
  };

  static constexpr std::uint32_t kNothing = UINT32_MAX;

  // What leads from one parser to another: the reduction, or else a shift.
  struct Action {
    std::uint32_t from = kNothing;  // nothing for a parser of the given set
    const Reduction *reduction = nullptr;
    SymbolId terminal = 0;
    std::uint32_t length = 0;
  };

  LrStep(const LrGrammar &grammar, BuildQuota &quota, Budget &budget);

  // `readings` has the terminal and the length of each that leaves the vertex.
  Outcome run(Words set, Words readings);

  // The stacks after the step, in an order that depends on them alone.
  [[nodiscard]] std::span<const Result> results() const { return results_; }

  // Adds a link for each of them.
  void link(LrTrace &trace);

  // Parsers are numbered from 0, those of the given set first and in its order.
  [[nodiscard]] std::uint32_t parser_count() const { return parsers_.size(); }

  // Calls `visit(parser, action)` for every way in which a parser arose.
  template <class Visit>
  void for_each_action(Visit visit) const {
    for (std::uint32_t parser = 0; parser < parsers_.size(); ++parser) {
      visit(parser, parsers_[parser].action);
    }
    for (const auto &[parser, action] : merges_) {
      visit(parser, action);
    }
  }

 private:
  // An entry of the stacks, which share their lower parts during a step.
  struct Entry {
    LrState state;
    std::uint32_t below;
    std::uint32_t depth;
  };

  struct Fork {
    std::uint32_t top;
    std::uint32_t wait;
    Action action;  // the first that led to it
    bool merged = false;
  };

  struct Merge {
    std::uint32_t parser;
    Action action;
  };

  std::uint32_t push(std::uint32_t below, LrState state);
  void add_parser(Fork parser);
  bool advance(std::uint32_t parser, Words readings, Codes next);
  void reduce(std::uint32_t parser, const Reduction &reduction);
  void sort_results();

  const LrGrammar &grammar_;
  BuildQuota &quota_;
  LrStates states_;
  PodVector<Entry> entries_;
  FlatMap entry_numbers_;
  PodVector<Fork> parsers_;  // those of the given set come first
  PodVector<Merge> merges_;
  FlatMap parser_numbers_;
  Vec<Result> results_;
  PodVector<LrState> result_states_;
};

}  // namespace intarsia::context_free
