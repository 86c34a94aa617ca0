// A sentence as the engine reads it: plain tokens, or a lattice.
#pragma once

#include <cstdint>

#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

// A vertex of a lattice. Among plain tokens, position i lies before token i.
using Position = std::uint32_t;

struct Input {
  Symbols tokens{};
  const Lattice *lattice = nullptr;  // if there is one, there are no tokens

  [[nodiscard]] Position length() const {
    return lattice != nullptr ? lattice->length() : static_cast<Position>(tokens.size());
  }

  // The index of the lattice's reading with that stretch and terminal, which must be there.
  [[nodiscard]] std::uint32_t reading(Position begin, Position end, SymbolId terminal) const {
    return static_cast<std::uint32_t>(lattice->find(begin, end, terminal) -
                                      lattice->readings().data());
  }
};

}  // namespace intarsia::context_free
