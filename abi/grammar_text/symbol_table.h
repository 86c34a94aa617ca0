// Numbers the symbols of a Grammar message that is being built.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

class SymbolTable {
 public:
  // The grammar has no symbols yet, and gains them only through this table.
  SymbolTable(v1::Grammar &grammar, std::string file)
      : grammar_(&grammar), file_(std::move(file)), slots_(kFirstSlots) {}

  struct Entry {
    SymbolId id;
    bool is_new;
  };

  // Adds the symbol if this is its first appearance. The name is in NFC.
  Entry intern(std::string_view name, bool terminal, Place place);

 private:
  static constexpr std::size_t kFirstSlots = 256;

  // Open addressing, never more than half full. A key is never 0, which marks a free slot.
  struct Slot {
    std::uint64_t key = 0;
    SymbolId id = 0;
  };

  [[nodiscard]] std::size_t home(std::uint64_t key) const;
  SymbolId add(std::string_view name, bool terminal, Place place);
  void grow();

  v1::Grammar *grammar_;
  std::string file_;
  std::vector<Slot> slots_;
};

}  // namespace intarsia
