// Finds what the complete parses are made of, by following links down from the start symbol.
//
// It marks an item's useful origins a word at a time, so it costs about as much as recognizing. A
// link never leads to a later column, so the columns are done from the last to the first.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/earley/linked_chart.h"
#include "backends/engines/context_free/earley/parts.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"

namespace intarsia::context_free {

class PartFinder {
 public:
  PartFinder(const LinkedChart &chart, Budget &budget);

  // For a sentence that the recognizer has accepted, filling the links. Valid until the next call.
  const Parts &find();

 private:
  struct Marks {
    std::uint64_t useful = 0;
    std::uint64_t pending = 0;  // useful, and not yet followed
  };

  void follow_column();
  void follow(ItemId item, const Link &link);
  void follow_jump(CellId bottom);
  void follow_step(Move move, Position origin);

  void mark(ItemId item, std::uint64_t origins);
  void mark_prefix(Move move, std::uint64_t origins);
  void queue_prefix(StateId state, Position position);
  void queue_labels(StateId from, StateId to);
  void list_empties(Position position);

  void list(StateId body, std::uint32_t block, std::uint64_t origins);
  std::uint64_t unlisted(StateId state, std::uint32_t block, std::uint64_t origins);
  void list_reading(const Link &link);
  void list_use(StateId body, Position begin, Position end);

  LinkedChart chart_;
  Budget &budget_;
  Parts parts_;
  Vec<bool> seen_readings_;
  PodVector<Marks> marks_;    // by item
  PodVector<Label> empties_;  // to be listed
  FlatMap seen_empties_;      // by state and position

  // The column at hand.
  Position column_ = 0;
  PodVector<ItemId> agenda_;
  PodVector<CellId> cells_;  // to be followed
  FlatMap seen_cells_;
  FlatMap listed_index_;             // by state and block
  PodVector<std::uint64_t> listed_;  // origins
};

}  // namespace intarsia::context_free
