// The moves over readings of a lattice that end beyond the next vertex, kept until their column.
#pragma once

#include <cstdint>
#include <utility>

#include "backends/engines/context_free/earley/earley_sets.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class FarScans {
 public:
  explicit FarScans(Budget &budget) : first_(budget), entries_(budget) {}

  void reset(Position length) {
    first_.assign(length + std::size_t{1}, kNone);
    entries_.clear();
    first_free_ = kNone;
    count_ = 0;
  }

  [[nodiscard]] bool empty() const { return count_ == 0; }

  void add(Position end, Move move) {
    if (first_free_ == kNone) {
      first_free_ = entries_.size();
      entries_.push({move, kNone});
    }
    const std::uint32_t id = std::exchange(first_free_, entries_[first_free_].next);
    entries_[id] = {move, std::exchange(first_[end], id)};
    ++count_;
  }

  // Hands over those that end at the vertex, which is asked for once.
  void take(Position end, PodVector<Move> &scans) {
    for (std::uint32_t id = first_[end]; id != kNone; --count_) {
      scans.push(entries_[id].move);
      id = std::exchange(entries_[id].next, std::exchange(first_free_, id));
    }
  }

 private:
  struct Entry {
    Move move;
    std::uint32_t next;  // with the same end, or free
  };

  PodVector<std::uint32_t> first_;  // by vertex
  PodVector<Entry> entries_;
  std::uint32_t first_free_ = kNone;
  std::uint32_t count_ = 0;
};

}  // namespace intarsia::context_free
