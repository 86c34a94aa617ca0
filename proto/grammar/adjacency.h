// Which tokens can stand next to which symbols: the FIRST and FOLLOW sets, or their mirror images,
// each folded into one word.
//
// A word class has a code, which is one of 63 bits. The classes are the nonterminals that rewrite
// to a single terminal, and the terminals that stand in longer bodies, so a lexicon of any size
// takes few codes. Where classes outnumber the bits they share them. That admits more, which costs
// time and never changes an answer.
#pragma once

#include <cstddef>
#include <cstdint>

#include "proto/base/budget.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/transforms.h"

namespace intarsia {

using Codes = std::uint64_t;

// The code of what lies beyond the sentence.
inline constexpr Codes kBoundaryCode = 1;
inline constexpr std::size_t kClassCodes = 63;

// Its arrays are indexed by symbol.
struct Adjacency {
  // `side` says where the neighbour stands: kBack gives FOLLOW and FIRST.
  Adjacency(const Cfg &cfg, const SymbolSet &nullable, End side, Budget &budget);

  std::size_t class_count = 0;
  Vec<Codes> of_token;  // the classes that a terminal is in
  Vec<Codes> beside;    // those of the tokens that can stand on that side of a nonterminal
  Vec<Codes> facing;    // those of the tokens that a symbol can have at its other end
};

}  // namespace intarsia
