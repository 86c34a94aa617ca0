// The textbook's FIRST and FOLLOW sets, or their mirror images, with each set in one word.
//
// The caller says what the bits stand for, by giving some symbols their own.
#pragma once

#include <cstdint>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/transforms.h"

namespace intarsia {

class FollowSets {
 public:
  // Leaving out the lexical productions suits a caller who gives bits to their heads instead.
  enum class Lexicon : std::uint8_t { kIncluded, kLeftOut };

  // `side` says where a follower stands, so kBack gives the textbook's sets. It borrows the rest.
  FollowSets(const Cfg &cfg, const SymbolSet &nullable, End side, Lexicon lexicon, Budget &budget);

  // Completes the sets, which are indexed by symbol and hold the bits that are given.
  void complete(std::span<std::uint64_t> first, std::span<std::uint64_t> follow) const;

 private:
  const Cfg &cfg_;
  const SymbolSet &nullable_;
  End side_;
  Budget &budget_;
  Graph begins_;  // from a symbol to the heads that it may begin
  Graph ends_;    // from a head to the symbols that may end it
};

}  // namespace intarsia
