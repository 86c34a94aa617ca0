#include "abi/notation/builder/grammar_message.h"

#include <algorithm>
#include <cstdint>

#include <google/protobuf/io/coded_stream.h>

#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/symbol_table.h"
#include "abi/notation/builder/white_space.h"
#include "abi/pattern/pattern.h"
#include "abi/text/unicode.h"
#include "proto/base/skim.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kBytesPerPart = 160;  // a symbol, rule or axiom
constexpr std::size_t kBytesPerByte = 3;    // an index takes one to four on the wire, and then four
constexpr std::size_t kWorkPerPart = 16;

// Throws a Failure if the bytes hold too many symbols, rules or axioms.
std::size_t weigh_grammar(std::string_view bytes, Budget &budget) {
  std::size_t symbols = 0;
  std::size_t rules = 0;
  std::size_t axioms = 0;
  skim_fields(bytes, [&](int number, std::string_view /*field*/) {
    budget.spend(2);
    symbols += number == v1::Grammar::kSymbolsFieldNumber ? 1 : 0;
    rules += number == v1::Grammar::kRulesFieldNumber ? 1 : 0;
    axioms += number == v1::Grammar::kAxiomsFieldNumber ? 1 : 0;
    return true;
  });
  check_counts(symbols, rules, axioms);
  return kBytesPerPart * (symbols + rules + axioms) + kBytesPerByte * bytes.size();
}

// Calls `visit(field, part)` for each symbol, rule and axiom, in the order of their fields.
template <class Visit>
void for_each_part(const v1::Grammar &grammar, Budget &budget, Visit visit) {
  const auto visit_all = [&](int field, const auto &parts) {
    for (const auto &part : parts) {
      budget.spend(kWorkPerPart);
      visit(field, part);
    }
  };
  visit_all(v1::Grammar::kSymbolsFieldNumber, grammar.symbols());
  visit_all(v1::Grammar::kRulesFieldNumber, grammar.rules());
  visit_all(v1::Grammar::kAxiomsFieldNumber, grammar.axioms());
}

// The bytes of the other fields, known or not. A swap within an arena copies nothing.
std::string encode_beside_parts(v1::Grammar &grammar) {
  v1::Grammar &aside = *create_message<v1::Grammar>(*grammar.GetArena());
  const auto swap_parts = [&] {
    grammar.mutable_symbols()->Swap(aside.mutable_symbols());
    grammar.mutable_rules()->Swap(aside.mutable_rules());
    grammar.mutable_axioms()->Swap(aside.mutable_axioms());
  };
  swap_parts();
  std::string bytes = encode(grammar);
  swap_parts();
  return bytes;
}

[[noreturn]] void fail_symbol(const v1::Grammar &grammar, int index, const std::string &fault,
                              intarsia_status status = INTARSIA_BAD_GRAMMAR) {
  throw Failure(status, "symbol " + std::to_string(index) + " " + fault,
                place_of(grammar.symbols(index)), grammar.source());
}

bool may_change_in_nfc(std::string_view text) {
  return !is_ascii(text) && text.size() <= kMaxSymbolBytes;
}

// Puts names into NFC, but leaves patterns, and the terminals of a grammar whose split is raw.
// Throws a Failure for text that is not UTF-8, or for a symbol that stands twice.
void normalize_names(v1::Grammar &grammar, Budget &budget) {
  constexpr std::size_t kWorkPerSymbol = 32;
  const auto is_invalid = [](std::string_view text) {
    return !text.empty() && find_invalid_utf8(text) != std::string::npos;
  };
  if (is_invalid(grammar.source())) {
    throw Failure(INTARSIA_BAD_MESSAGE, "the grammar's `source` is not valid UTF-8");
  }
  for (const v1::Rule &rule : grammar.rules()) {
    budget.spend(1 + rule.value().size() + rule.guard().size());
    if (is_invalid(rule.value()) || is_invalid(rule.guard())) {
      throw Failure(INTARSIA_BAD_MESSAGE, "a rule's value or guard is not valid UTF-8",
                    place_of(rule), grammar.source());
    }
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
    if (is_invalid(symbol.pattern()) || is_invalid(symbol.written()) || is_invalid(symbol.list())) {
      fail_symbol(grammar, index, "has text that is not valid UTF-8", INTARSIA_BAD_MESSAGE);
    }
    const SymbolKind kind = SymbolKind::of(symbol);
    if (kind.is_normalized(grammar.split()) && may_change_in_nfc(symbol.name())) {
      symbol.set_name(to_nfc(symbol.name()));
    }
    if (may_change_in_nfc(symbol.list())) {
      symbol.set_list(to_nfc(symbol.list()));
    }
    if (const SymbolId first = names.find(kind, symbol.name()); first != NameTable::kAbsent) {
      fail_symbol(grammar, index,
                  "repeats symbol " + std::to_string(first) + ", '" + symbol.name() +
                      "'; list each symbol once");
    }
    names.add(kind, symbol.name(), index);
  }
}

// A terminal that the grammar has already keeps its number.
void add_skipped(const v1::Symbol &terminal, v1::Grammar &grammar, Budget &budget) {
  budget.spend(grammar.symbols_size() + grammar.skip_size());
  const auto found = std::ranges::find_if(grammar.symbols(), [&](const v1::Symbol &symbol) {
    return SymbolKind::of(symbol) == SymbolKind::of(terminal) && symbol.name() == terminal.name();
  });
  const auto id = static_cast<SymbolId>(found - grammar.symbols().begin());
  if (found == grammar.symbols().end()) {
    *grammar.add_symbols() = terminal;
  }
  if (std::ranges::count(grammar.skip(), id) == 0) {
    grammar.add_skip(id);
  }
}

void check_overrides(const GrammarMessage::Overrides &overrides, v1::Split split) {
  if (overrides.keep_newlines && split != v1::SPLIT_TOKENS) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "to keep newlines needs the split `tokens`; choose that too (--split tokens)");
  }
  if (!overrides.skip.empty() && split == v1::SPLIT_RAW) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "nothing can be skipped under the split `raw`, where every character counts; "
                  "choose another (--split tokens)");
  }
}

}  // namespace

GrammarMessage::GrammarMessage(intarsia_view bytes, Budget &budget, const Overrides &overrides)
    : weight_(weigh_grammar(skimmable(bytes), budget)),
      charge_(budget, weight_),
      message_(bytes, budget) {
  if (overrides.split) {
    message_->set_split(static_cast<v1::Split>(*overrides.split));
  }
  check_overrides(overrides, message_->split());
  message_->set_ignore_case(message_->ignore_case() || overrides.ignore_case);
  message_->set_keep_newlines(message_->keep_newlines() || overrides.keep_newlines);
  normalize_names(*message_, budget);
  for (v1::Symbol &symbol : *message_->mutable_symbols()) {
    symbol.clear_lazy();  // Only the host says that, and only to a backend.
  }
  for (const v1::Symbol &terminal : overrides.skip) {
    add_skipped(terminal, *message_, budget);
  }
  validate(*message_, budget);
  refuse_free_white_space(*message_, budget);
  separate_twins(*message_, budget);
}

std::string encode_grammar(v1::Grammar &grammar, Budget &budget) {
  using Coded = google::protobuf::io::CodedOutputStream;
  using Wire = google::protobuf::internal::WireFormatLite;
  const std::string rest = encode_beside_parts(grammar);
  std::size_t size = rest.size();
  for_each_part(grammar, budget, [&](int /*field*/, const auto &part) {
    size += 1 + Wire::LengthDelimitedSize(part.ByteSizeLong());
  });
  check_encoded_size(grammar, size);
  std::string bytes(size, '\0');
  auto *out = reinterpret_cast<std::uint8_t *>(bytes.data());
  for_each_part(grammar, budget, [&](int field, const auto &part) {
    out = Wire::WriteTagToArray(field, Wire::WIRETYPE_LENGTH_DELIMITED, out);
    out = Coded::WriteVarint32ToArray(part.GetCachedSize(), out);
    out = part.SerializeWithCachedSizesToArray(out);
  });
  std::ranges::copy(rest, out);
  return bytes;
}

void check_patterns(const v1::Grammar &grammar, Budget &budget) {
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    const v1::Symbol &symbol = grammar.symbols(index);
    try {
      if (!symbol.pattern().empty()) {
        const Pattern compiled(symbol.pattern(),
                               {symbol.ignore_case(), grammar.split() != v1::SPLIT_RAW}, budget);
      }
    } catch (const BadPattern &fault) {
      fail_symbol(grammar, index, std::string("has no valid pattern: ") + fault.what());
    }
  }
}

}  // namespace intarsia
