#include "abi/support/names.h"

#include <memory_resource>
#include <string>
#include <unordered_map>

#include "abi/support/unicode.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/model/wire.h"

namespace intarsia {

void normalize_names(v1::Grammar &grammar) {
  if (find_invalid_utf8(grammar.source()) != std::string::npos) {
    throw Failure(INTARSIA_BAD_MESSAGE, "the grammar's `source` is not valid UTF-8");
  }
  using Indices = std::pmr::unordered_map<std::string_view, int>;
  std::pmr::monotonic_buffer_resource arena;
  Indices terminals(grammar.symbols_size(), &arena);
  Indices nonterminals(grammar.symbols_size(), &arena);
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
    const auto [first, is_new] =
        (symbol.terminal() ? terminals : nonterminals).try_emplace(symbol.name(), index);
    if (!is_new) {
      fail(INTARSIA_BAD_GRAMMAR, "repeats symbol " + std::to_string(first->second) + ", '" +
                                     symbol.name() + "'; list each symbol once");
    }
  }
}

}  // namespace intarsia
