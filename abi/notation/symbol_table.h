// Numbers the symbols of a Grammar message that is being built.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/input_limits.h"
#include "proto/base/name_table.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class SymbolTable {
 public:
  // The grammar has no symbols yet, and gains them only through this table.
  SymbolTable(v1::Grammar &grammar, std::string file)
      : grammar_(&grammar), file_(std::move(file)) {}

  struct Entry {
    SymbolId id;
    bool is_new;
  };

  // Adds the symbol if this is its first appearance. The name is in NFC.
  Entry intern(std::string_view name, bool terminal, Place place) {
    NameTable &names = terminal ? terminals_ : nonterminals_;
    if (const SymbolId known = names.find(name); known != NameTable::kAbsent) {
      return {known, false};
    }
    const auto id = static_cast<SymbolId>(grammar_->symbols_size());
    if (id == kMaxSymbols) {
      throw Failure(INTARSIA_TOO_LARGE,
                    "the grammar is over the limit of " + std::to_string(kMaxSymbols) + " symbols",
                    place, file_);
    }
    v1::Symbol &symbol = *grammar_->add_symbols();
    symbol.set_name(name.data(), name.size());
    symbol.set_terminal(terminal);
    symbol.set_line(static_cast<std::uint32_t>(place.line));
    symbol.set_column(place.column);
    names.add(symbol.name(), id);
    return {id, true};
  }

 private:
  v1::Grammar *grammar_;
  std::string file_;
  NameTable terminals_;
  NameTable nonterminals_;
};

}  // namespace intarsia
