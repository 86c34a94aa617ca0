// What the complete parses of a sentence are made of.
#pragma once

#include <cstdint>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// A symbol that derives the tokens from `begin` up to `end`. Over a lattice those are vertices, and
// it derives the terminals of some path between them.
struct Constituent {
  SymbolId symbol;
  std::uint32_t begin;
  std::uint32_t end;
};

// A production, by its index in the list that was compiled, whose body derives those tokens.
struct Use {
  std::uint32_t production;
  std::uint32_t begin;
  std::uint32_t end;
};

// Each entry is there once, in no set order.
struct Parts {
  explicit Parts(Budget &budget) : constituents(&budget), uses(&budget), readings(&budget) {}

  Vec<Constituent> constituents;  // of nonterminals only
  Vec<Use> uses;
  Vec<std::uint32_t> readings;  // indices into Lattice::readings; none for plain tokens
  bool conditional = false;     // whether any of the uses is of a conditional production
};

}  // namespace intarsia::context_free
