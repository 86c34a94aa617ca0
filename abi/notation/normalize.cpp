#include "abi/notation/normalize.h"

#include <algorithm>
#include <string>

#include "abi/notation/symbol_table.h"
#include "abi/pattern/pattern.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

[[noreturn]] void fail_symbol(const v1::Grammar &grammar, int index, const std::string &fault,
                              intarsia_status status = INTARSIA_BAD_GRAMMAR) {
  throw Failure(status, "symbol " + std::to_string(index) + " " + fault,
                place_of(grammar.symbols(index)), grammar.source());
}

bool may_change_in_nfc(std::string_view text) {
  return !is_ascii(text) && text.size() <= kMaxSymbolBytes;
}

}  // namespace

void normalize_names(v1::Grammar &grammar, Budget &budget) {
  constexpr std::size_t kWorkPerSymbol = 32;
  const auto is_invalid = [](std::string_view text) {
    return !text.empty() && find_invalid_utf8(text) != std::string::npos;
  };
  if (is_invalid(grammar.source())) {
    throw Failure(INTARSIA_BAD_MESSAGE, "the grammar's `source` is not valid UTF-8");
  }
  SymbolNames names;
  const std::size_t terminals = std::ranges::count_if(grammar.symbols(), &v1::Symbol::terminal);
  names.reserve({SymbolKind::Sort::kLiteral}, terminals);  // Most are.
  names.reserve({SymbolKind::Sort::kNonterminal}, grammar.symbols_size() - terminals);
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    v1::Symbol &symbol = *grammar.mutable_symbols(index);
    budget.spend(kWorkPerSymbol + symbol.name().size());
    if (is_invalid(symbol.name())) {
      fail_symbol(grammar, index, "has a name that is not valid UTF-8", INTARSIA_BAD_MESSAGE);
    }
    if (is_invalid(symbol.pattern()) || is_invalid(symbol.written())) {
      fail_symbol(grammar, index, "has text that is not valid UTF-8", INTARSIA_BAD_MESSAGE);
    }
    const bool stays_raw = symbol.terminal() && grammar.split() == v1::SPLIT_RAW;
    if (!stays_raw && may_change_in_nfc(symbol.name())) {
      symbol.set_name(to_nfc(symbol.name()));
    }
    if (!stays_raw && may_change_in_nfc(symbol.pattern())) {
      symbol.set_pattern(to_nfc(symbol.pattern()));
    }
    const SymbolKind kind = SymbolKind::of(symbol);
    if (const SymbolId first = names.find(kind, symbol.name()); first != NameTable::kAbsent) {
      fail_symbol(grammar, index,
                  "repeats symbol " + std::to_string(first) + ", '" + symbol.name() +
                      "'; list each symbol once");
    }
    names.add(kind, symbol.name(), index);
  }
}

void check_patterns(const v1::Grammar &grammar, Budget &budget) {
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    const v1::Symbol &symbol = grammar.symbols(index);
    try {
      if (!symbol.pattern().empty()) {
        const Pattern compiled(symbol.pattern(), symbol.ignore_case(), budget);
      }
    } catch (const BadPattern &fault) {
      fail_symbol(grammar, index, std::string("has no valid pattern: ") + fault.what());
    }
  }
}

}  // namespace intarsia
