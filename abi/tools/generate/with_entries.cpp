#include "abi/tools/generate/with_entries.h"

#include <string>

#include "abi/notation/builder/symbol_table.h"
#include "abi/text/unicode.h"

namespace intarsia::generate {

RuleSet with_entries(v1::Grammar &grammar, const RuleSet &rules, Lists lists, Budget &budget) {
  constexpr std::size_t kBytesPerEntry = 512;  // a symbol and a rule
  Charge charge(budget);
  SymbolNames names;
  for (int id = 0; id < grammar.symbols_size(); ++id) {
    names.add(SymbolKind::of(grammar.symbols(id)), grammar.symbols(id).name(), id);
  }
  const auto literal = [&](const std::string &text) {
    constexpr SymbolKind kLiteral{SymbolKind::Sort::kLiteral};
    SymbolId id = names.find(kLiteral, text);
    if (id == NameTable::kAbsent) {
      id = grammar.symbols_size();
      v1::Symbol &symbol = *grammar.add_symbols();
      symbol.set_name(text);
      symbol.set_terminal(true);
      names.add(kLiteral, symbol.name(), id);
    }
    return id;
  };
  for (std::size_t index = 0; index < lists.size(); ++index) {
    const SymbolId id = rules.lists()[index];
    v1::Symbol &symbol = *grammar.mutable_symbols(static_cast<int>(id));
    const auto &markers = rules.markers();
    if (rules.is_insertion_system() || (markers && (markers->begin == id || markers->end == id))) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "sentences cannot draw on the list " + symbol.list() +
                        " in an insertion system, or as a marker; write its entries out",
                    rules.symbols()[id].place, rules.source());
    }
    symbol.set_terminal(false);
    symbol.clear_ignore_case();
    symbol.clear_list();
    for (std::uint32_t number = 0; number < lists[index]->size(); ++number) {
      const Entry entry = (*lists[index])[number];
      budget.spend(kBytesPerEntry / 16 + entry.text.size());
      charge.add(kBytesPerEntry + entry.text.size());
      v1::Rule &rule = *grammar.add_rules();
      rule.add_replaced(id);
      rule.add_replacement(
          literal(rules.split() == Split::kRaw ? std::string(entry.text) : to_nfc(entry.text)));
      rule.set_weight(entry.weight);
    }
  }
  return {grammar, budget};
}

}  // namespace intarsia::generate
