// Puts leftmost derivations of equal weight in the written order, for a list of the N best.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/order/written_order.h"
#include "backends/sdk/engine.h"

namespace intarsia::context_free {

class TiedDerivations {
 public:
  TiedDerivations(const WrittenOrder &order, Budget &budget)
      : order_(order), budget_(budget), held_(&budget) {}

  void add(std::span<const Step> steps, Ends ends);

  // Gives all that it holds to the answer, in order, and is then empty.
  void hand_over(Answer &answer);

 private:
  struct Held {
    Vec<std::uint32_t> words;
    Vec<Step> steps;
    Vec<std::uint32_t> ends;
  };

  const WrittenOrder &order_;
  Budget &budget_;
  Vec<Held> held_;
};

}  // namespace intarsia::context_free
