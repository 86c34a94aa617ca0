// The places that readings have led to and a scan has yet to look at, with the patterns that may
// begin at each.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "abi/scan/match_finder.h"
#include "abi/scan/successors.h"

namespace intarsia {

class Frontier {
 public:
  Frontier(const Successors &successors, Budget &budget)
      : successors_(successors),
        budget_(budget),
        arrivals_(&budget),
        several_(successors.words(), &budget) {}

  [[nodiscard]] bool empty() const { return arrivals_.empty(); }
  void clear() { arrivals_.clear(); }

  void add(std::uint32_t place, const Match &by) {
    arrivals_.push_back({place, by.is_skipped ? kSkipped : by.terminal});
    std::ranges::push_heap(arrivals_, std::greater());
  }

  // Takes the nearest place out. The patterns are valid until the next call.
  std::uint32_t take(PatternSet &allowed) {
    const std::uint32_t place = arrivals_.front().place;
    for (bool is_first = true; !empty() && arrivals_.front().place == place; is_first = false) {
      const SymbolId terminal = arrivals_.front().terminal;
      std::ranges::pop_heap(arrivals_, std::greater());
      arrivals_.pop_back();
      const PatternSet more =
          terminal == kSkipped ? successors_.all() : successors_.after(terminal);
      if (is_first) {
        allowed = more;
        continue;
      }
      budget_.spend(more.size());
      std::ranges::transform(allowed, more, several_.begin(), std::bit_or());
      allowed = several_;
    }
    return place;
  }

 private:
  static constexpr SymbolId kSkipped = UINT32_MAX;

  struct Arrival {
    std::uint32_t place;
    SymbolId terminal;

    friend auto operator<=>(const Arrival &, const Arrival &) = default;
  };

  const Successors &successors_;
  Budget &budget_;
  Vec<Arrival> arrivals_;       // a heap, nearest first
  Vec<std::uint64_t> several_;  // the patterns after several arrivals
};

}  // namespace intarsia
