// The best parse of a run of the LR machine, in one pass backwards along its trace.
//
// A stack at a vertex has a past, which is its entries' trees, and a future, which is the rest of a
// parse. Going backwards, each stack keeps only its best future: by weight, and then by the words
// of WrittenOrder. Two futures of one stack differ first in the rules that they put around its
// entries, which are the words in its slots, or else in the words up to the next terminal. So the
// past, which is the same for both, has no say, and the choice is final.
//
// The exception is left recursion, where one future may put more rules around an entry than the
// other, to be compared with those inside it. That is settled here only if the grammar alone
// settles it.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>

#include "backends/engines/context_free/lr/lr_routes.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class LrOrder {
 public:
  // Runs again the step of the move that a link belongs to. Null if that proves too costly.
  using StepOf = std::function<const LrStep *(std::uint32_t link)>;

  LrOrder(const WrittenOrder &order, LrTrace &trace, Budget &budget);

  // Puts the best parse in place of the one that the trace has picked. False if a cycle or left
  // recursion is in the way, and then the trace has no parse.
  bool pick_best(const Input &input, const StepOf &step_of);

 private:
  static constexpr std::uint32_t kNoCell = UINT32_MAX;

  struct Future {
    explicit Future(Budget &budget) : own(&budget), next(&budget) {}

    std::uint32_t at = 0;  // a point or, between moves, a stack's number in its set
    LrRoutes::Route route = LrRoutes::kNoEdges;
    std::uint32_t links = kNoCell;  // in `cells_`: those of the moves that are not yet settled
    double log_weight = 0;

    // The slots, from the bottom up: so many words of `common_`, and then its own.
    std::size_t shared = 0;
    Vec<std::uint32_t> own;

    Vec<std::uint32_t> next;  // the words up to and with the next terminal, last first
  };

  struct Cell {
    std::uint32_t link;
    std::uint32_t later;
  };

  const LrRoutes::Move *move_of(std::uint32_t link, const StepOf &step_of);
  bool take_shortcut(const LrRoutes::Move &move, std::uint32_t &link);
  bool undo_move(const LrRoutes::Move &move);
  void undo(const LrRoutes::Edge &edge, Future &future);
  void close_slot(Future &future);
  bool offer(Future &future);
  [[nodiscard]] std::optional<bool> is_better(const Future &a, const Future &b) const;
  [[nodiscard]] std::optional<bool> wins_by_recursion(const Future &longer, std::size_t from) const;
  [[nodiscard]] std::uint32_t word(const Future &future, std::size_t index) const;
  void share_slots();
  void settle(std::uint32_t index);
  Future &spare_future();

  const WrittenOrder &order_;
  LrTrace &trace_;
  Budget &budget_;
  LrRoutes routes_;
  Vec<std::optional<LrRoutes::Move>> moves_;  // by link

  // The run at hand.
  const Lattice *weighted_ = nullptr;  // the input, if any of its readings has a weight
  std::uint32_t vertex_ = 0;
  std::pmr::deque<Future> futures_;
  Vec<Future *> spare_;
  Vec<Future *> within_;  // the move at hand, sorted by point
  Vec<Future *> before_;  // that move
  Vec<std::uint32_t> common_;
  PodVector<Cell> cells_;
};

}  // namespace intarsia::context_free
