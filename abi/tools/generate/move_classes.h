// Moves that differ only in terminals which no rule looks at lead to a sentence or to a dead end
// together. So a search tries one of them, and a large lexicon costs it no more than a word.
#pragma once

#include <span>
#include <unordered_map>

#include "abi/tools/generate/random_source.h"
#include "abi/tools/generate/rewriter.h"

namespace intarsia::generate {

struct MoveClass {
  Moves moves;  // never empty; their running sums are of the class alone

  [[nodiscard]] double weight() const { return moves.back().running_sum; }
  [[nodiscard]] const Move &pick(RandomSource &random) const {
    return moves[moves.size() == 1 ? 0 : random.pick(moves, &Move::running_sum)];
  }
};

class MoveClasses {
 public:
  MoveClasses(const Rewriter &rewriter, Budget &budget);

  // The classes of all the moves that share a left side. They last as long as this does.
  std::span<const MoveClass> of(Moves moves);

 private:
  struct Partition {
    Vec<Move> moves;
    Vec<MoveClass> classes;
  };

  Budget &budget_;
  Vec<SymbolId> stand_ins_;  // the terminals that nothing looks at share one
  std::pmr::unordered_map<const Move *, Partition> partitions_;  // by the first move
};

}  // namespace intarsia::generate
