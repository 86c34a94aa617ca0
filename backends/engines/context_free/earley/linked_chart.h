// A view of all that Earley's recognizer leaves of a sentence that it has accepted with links.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/earley/links.h"
#include "backends/engines/context_free/earley/recognizer.h"

namespace intarsia::context_free {

// What it is made from outlives it, and may change from sentence to sentence.
struct LinkedChart {
  LinkedChart(const Tables &tables, const Recognizer &recognizer, const Links &filled,
              const Input &sentence)
      : trie(tables.trie),
        recursion(tables.recursion),
        sets(recognizer.sets()),
        leo_items(recognizer.leo_items()),
        links(filled),
        input(sentence) {}

  // The index of the lattice's reading that the link moves over to reach the column.
  [[nodiscard]] std::uint32_t reading(const Link &link, Position column) const {
    const Lattice &lattice = input.lattice();
    const Reading *found =
        lattice.find(link.split, column, trie.symbol(trie.label(link.move.state)));
    return static_cast<std::uint32_t>(found - lattice.readings().data());
  }

  const Trie &trie;
  const RightRecursion &recursion;
  const EarleySets &sets;
  const LeoItems &leo_items;
  const Links &links;
  const Input &input;
};

}  // namespace intarsia::context_free
