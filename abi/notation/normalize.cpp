#include "abi/notation/normalize.h"

#include <string>

#include "abi/text/unicode.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/name_table.h"
#include "proto/base/wire.h"

namespace intarsia {

void normalize_names(v1::Grammar &grammar) {
  if (find_invalid_utf8(grammar.source()) != std::string::npos) {
    throw Failure(INTARSIA_BAD_MESSAGE, "the grammar's `source` is not valid UTF-8");
  }
  NameTable terminals;
  NameTable nonterminals;
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    v1::Symbol &symbol = *grammar.mutable_symbols(index);
    const auto fail = [&](intarsia_status status, const std::string &fault) {
      throw Failure(status, "symbol " + std::to_string(index) + " " + fault, place_of(symbol),
                    grammar.source());
    };
    if (find_invalid_utf8(symbol.name()) != std::string::npos) {
      fail(INTARSIA_BAD_MESSAGE, "has a name that is not valid UTF-8");
    }
    if (!is_ascii(symbol.name()) && symbol.name().size() <= kMaxSymbolBytes) {
      symbol.set_name(to_nfc(symbol.name()));
    }
    NameTable &names = symbol.terminal() ? terminals : nonterminals;
    if (const std::uint32_t first = names.find(symbol.name()); first != NameTable::kAbsent) {
      fail(INTARSIA_BAD_GRAMMAR, "repeats symbol " + std::to_string(first) + ", '" + symbol.name() +
                                     "'; list each symbol once");
    }
    names.add(symbol.name(), index);
  }
}

}  // namespace intarsia
