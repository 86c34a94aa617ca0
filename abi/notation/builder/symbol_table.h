// Numbers the symbols of a Grammar message that is being built.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/input_limits.h"
#include "proto/base/name_table.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Two symbols are the same if they have the same kind and the same name.
struct SymbolKind {
  enum class Sort : std::uint8_t { kNonterminal, kLiteral, kPattern, kAny, kList };

  Sort sort = Sort::kNonterminal;
  bool ignore_case = false;

  friend bool operator==(SymbolKind, SymbolKind) = default;

  static SymbolKind of(const v1::Symbol &symbol) {
    if (!symbol.terminal()) {
      return {};
    }
    if (!symbol.list().empty()) {
      return {Sort::kList, symbol.ignore_case()};
    }
    const Sort text = symbol.pattern().empty() ? Sort::kLiteral : Sort::kPattern;
    return {symbol.any() ? Sort::kAny : text, symbol.ignore_case()};
  }

  // Whether such a name is put into NFC. A pattern's is not, as that could move the end of a range.
  [[nodiscard]] bool is_normalized(v1::Split split) const {
    return sort == Sort::kNonterminal || sort == Sort::kList ||
           (sort != Sort::kPattern && split != v1::SPLIT_RAW);
  }
};

// A table of names for each kind of symbol.
class SymbolNames {
 public:
  [[nodiscard]] SymbolId find(SymbolKind kind, std::string_view name) const {
    const std::optional<NameTable> &names = tables_[index_of(kind)];
    return names ? names->find(name) : NameTable::kAbsent;
  }

  // The name is absent, and its bytes outlive the table.
  void add(SymbolKind kind, std::string_view name, SymbolId id) { table_for(kind).add(name, id); }

  void reserve(SymbolKind kind, std::size_t count) { table_for(kind).reserve(count); }

 private:
  NameTable &table_for(SymbolKind kind) {
    std::optional<NameTable> &names = tables_[index_of(kind)];
    return names ? *names : names.emplace();
  }

  static std::size_t index_of(SymbolKind kind) {
    return 2 * static_cast<std::size_t>(kind.sort) + (kind.ignore_case ? 1 : 0);
  }

  std::array<std::optional<NameTable>, 10> tables_;
};

[[noreturn]] inline void fail_too_many_symbols(Place place, const std::string &file) {
  throw Failure(INTARSIA_TOO_LARGE,
                "the grammar is over the limit of " + std::to_string(kMaxSymbols) + " symbols",
                place, file);
}

class SymbolTable {
 public:
  // The grammar has no symbols yet, and gains them only through this table.
  SymbolTable(v1::Grammar &grammar, std::string file)
      : grammar_(&grammar), file_(std::move(file)) {}

  struct Entry {
    SymbolId id;
    bool is_new;
  };

  // Gives NameTable::kAbsent for a symbol that has not appeared.
  [[nodiscard]] SymbolId find(SymbolKind kind, std::string_view name) const {
    return names_.find(kind, name);
  }

  // Adds the symbol if this is its first appearance. The caller has normalized the name, and gives
  // a pattern its source.
  Entry intern(std::string_view name, SymbolKind kind, Place place) {
    if (const SymbolId known = names_.find(kind, name); known != NameTable::kAbsent) {
      return {known, false};
    }
    const auto id = static_cast<SymbolId>(grammar_->symbols_size());
    if (id == kMaxSymbols) {
      fail_too_many_symbols(place, file_);
    }
    v1::Symbol &symbol = *grammar_->add_symbols();
    symbol.set_name(name.data(), name.size());
    symbol.set_terminal(kind.sort != SymbolKind::Sort::kNonterminal);
    symbol.set_any(kind.sort == SymbolKind::Sort::kAny);
    if (kind.sort == SymbolKind::Sort::kList) {
      symbol.set_list(symbol.name());
    }
    symbol.set_ignore_case(kind.ignore_case);
    symbol.set_line(static_cast<std::uint32_t>(place.line));
    symbol.set_column(place.column);
    names_.add(kind, symbol.name(), id);
    return {id, true};
  }

 private:
  v1::Grammar *grammar_;
  std::string file_;
  SymbolNames names_;
};

}  // namespace intarsia
