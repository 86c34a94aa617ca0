// Numbers the symbols of a Grammar message that is being built.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

class SymbolTable {
 public:
  // The grammar has no symbols yet, and gains them only through this table.
  explicit SymbolTable(v1::Grammar &grammar) : grammar_(&grammar), slots_(kFirstSlots) {}

  struct Entry {
    SymbolId id;
    bool is_new;
  };

  // Adds the symbol if this is its first appearance. The name is in NFC.
  Entry intern(std::string_view name, bool terminal, Place place);

 private:
  static constexpr std::size_t kFirstSlots = 256;

  // Open addressing, never more than half full. A hash is never 0, which marks a free slot.
  struct Slot {
    std::uint32_t hash = 0;
    SymbolId id = 0;
  };

  void grow();

  v1::Grammar *grammar_;
  std::vector<Slot> slots_;
};

// Stores a place in a v1.Symbol, v1.Rule or v1.Axiom.
template <class T>
void set_place(T &written, Place place) {
  written.set_line(static_cast<std::uint32_t>(place.line));
  written.set_column(place.column);
}

}  // namespace intarsia
