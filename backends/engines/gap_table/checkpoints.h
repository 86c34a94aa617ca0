// The states that sweeps of a lattice's rows were in, a block or two after they began.
//
// The rest of a row depends only on its symbol and on what has been sent ahead. In a full table
// the sweeps of nearby rows soon come to the same state, and then one can copy the other's rest.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::gap_table {

class Checkpoints {
 public:
  explicit Checkpoints(Budget &budget) : budget_(budget), by_hash_(budget), pool_(&budget) {}

  // Forgets all states, and does so again whenever they take more than so many words.
  void reset(std::size_t max_words);

  // Another row that was in this very state. If there is none, the state is kept for `row`.
  std::optional<Position> pass(Position row, std::span<const Word> state);

 private:
  Budget &budget_;
  std::size_t max_words_ = 0;
  FlatMap by_hash_;
  Vec<Word> pool_;  // for each state its row, its size and its words
};

}  // namespace intarsia::gap_table
