// Grammars written in code.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "call.hpp"
#include "grammar.hpp"
#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// A grammar's parts. An insertion system has axioms, and any other grammar has a start symbol.
// Names that are equal in NFC are one symbol, except for terminals under the raw split.
struct Builder {
  // A string converts into a terminal. A nonterminal of the same name is another symbol.
  struct Symbol {
    Symbol(const char *token) : name(token) {}
    Symbol(std::string token) : name(std::move(token)) {}

    std::string name;
    bool terminal = true;
  };

  // Rewrites `replaced`, which is empty in an insertion, between two contexts.
  struct Rule {
    std::vector<Symbol> left_context{};
    std::vector<Symbol> replaced{};
    std::vector<Symbol> replacement{};
    std::vector<Symbol> right_context{};
    std::optional<double> weight{};  // positive; by default 1
    std::string value{};             // the expression that grammar text has after `=>`
    std::string guard{};             // the condition that it has after `if`

    // The negated contexts `![X]`: none of these may match the text just before, or just after.
    std::vector<Symbol> not_left{};
    std::vector<Symbol> not_right{};
  };

  struct Axiom {
    std::vector<Symbol> symbols{};
    std::optional<double> weight{};
  };

  // The values of v1.Split.
  enum class Split : std::uint8_t { kWords = 1, kText, kRaw, kCharacters, kTokens };

  static Symbol nonterminal(std::string name) {
    Symbol symbol(std::move(name));
    symbol.terminal = false;
    return symbol;
  }

  // Throws INTARSIA_BAD_GRAMMAR if the parts make no grammar.
  [[nodiscard]] Grammar build() const;

  std::string start{};        // by default, the first nonterminal that the first rule replaces
  std::vector<Rule> rules{};  // numbered by their index, as axioms are
  std::vector<Axiom> axioms{};
  std::optional<std::pair<std::string, std::string>> markers{};  // put around each sentence
  Split split = Split::kWords;
  bool ignore_case = false;  // whether every terminal matches in any case

  // These say more of symbols that the parts above use, by name.
  std::map<std::string, std::string> patterns{};  // terminals that match a regular expression
  std::vector<std::string> any{};       // terminals that match any one piece, with the weight 0.01
  std::vector<std::string> caseless{};  // terminals, patterns too, that match in any case
  std::vector<std::string> hidden{};    // nonterminals that leave no node in a tree

  bool keep_newlines = false;        // whether line ends are pieces, under Split::kTokens
  std::vector<std::string> skip{};   // terminals that may stand anywhere; `patterns` may name them
  std::vector<std::string> lists{};  // terminals that match the list bound under their name
};

namespace detail {

// The v1.Symbol messages of a grammar, numbered in the order in which they are met.
class SymbolWriters {
 public:
  explicit SymbolWriters(Builder::Split split) : is_raw_(split == Builder::Split::kRaw) {}

  std::size_t number(const Builder::Symbol &symbol) {
    const auto [entry, is_new] = numbers_.try_emplace(key_of(symbol), symbols_.size());
    if (is_new) {
      symbols_.emplace_back().bytes(1, entry->first.first).integer(2, symbol.terminal);
    }
    return entry->second;
  }

  void write(WireWriter &message, std::uint64_t field, const std::vector<Builder::Symbol> &form) {
    for (const Builder::Symbol &symbol : form) {
      message.integer(field, number(symbol));
    }
  }

  // A message whose fields from 1 on are the forms, and whose next is the weight.
  WireWriter encode(std::initializer_list<const std::vector<Builder::Symbol> *> forms,
                    std::optional<double> weight) {
    WireWriter message;
    std::uint64_t field = 1;
    for (const auto *form : forms) {
      write(message, field++, *form);
    }
    return message.real(field, weight);
  }

  // Refuses a symbol that has not been met, since a misspelt name would give another language.
  WireWriter &used(const Builder::Symbol &symbol) {
    const auto entry = numbers_.find(key_of(symbol));
    if (entry == numbers_.end()) {
      throw Error(INTARSIA_BAD_GRAMMAR,
                  std::string("error: no rule or axiom has the ") +
                      (symbol.terminal ? "terminal `" : "nonterminal `") +
                      call_for_bytes(intarsia_text_escape, view(symbol.name)) + '`');
    }
    return symbols_[entry->second];
  }

  // The field Grammar.symbols.
  [[nodiscard]] std::string field() const {
    WireWriter grammar;
    for (const WireWriter &symbol : symbols_) {
      grammar.bytes(2, symbol.message());
    }
    return grammar.message();
  }

 private:
  using Key = std::pair<std::string, bool>;

  [[nodiscard]] Key key_of(const Builder::Symbol &symbol) const {
    return {symbol.terminal && is_raw_ ? symbol.name
                                       : call_for_bytes(intarsia_text_normalize, view(symbol.name)),
            symbol.terminal};
  }

  bool is_raw_;
  std::map<Key, std::size_t> numbers_;
  std::vector<WireWriter> symbols_;
};

}  // namespace detail

inline Grammar Builder::build() const {
  detail::SymbolWriters symbols(split);
  detail::WireWriter grammar;
  if (!start.empty()) {
    grammar.integer(5, symbols.number(nonterminal(start)));
  } else if (!rules.empty()) {
    const auto first = std::ranges::find(rules[0].replaced, false, &Symbol::terminal);
    if (first != rules[0].replaced.end()) {
      grammar.integer(5, symbols.number(*first));
    }
  }
  for (const Rule &rule : rules) {
    detail::WireWriter message = symbols.encode(
        {&rule.left_context, &rule.replaced, &rule.replacement, &rule.right_context}, rule.weight);
    message.bytes(8, rule.value).bytes(9, rule.guard);
    symbols.write(message, 10, rule.not_left);
    symbols.write(message, 11, rule.not_right);
    grammar.bytes(3, message.message());
  }
  for (const Axiom &axiom : axioms) {
    grammar.bytes(4, symbols.encode({&axiom.symbols}, axiom.weight).message());
  }
  if (markers) {
    detail::WireWriter ends;
    ends.integer(1, symbols.number(markers->first)).integer(2, symbols.number(markers->second));
    grammar.bytes(6, ends.message());
  }
  grammar.integer(8, static_cast<std::uint64_t>(split)).integer(9, ignore_case);
  if (keep_newlines) {
    grammar.integer(10, true);
  }
  for (const std::string &name : skip) {
    grammar.integer(11, symbols.number(name));
  }
  for (const auto &[name, pattern] : patterns) {
    // With an empty pattern it would be a plain terminal.
    symbols.used(name).bytes(5, pattern.empty() ? "(?:)" : pattern);
  }
  for (const std::string &name : any) {
    symbols.used(name).integer(6, true);
  }
  for (const std::string &name : lists) {
    symbols.used(name).bytes(11,
                             detail::call_for_bytes(intarsia_text_normalize, detail::view(name)));
  }
  for (const std::string &name : caseless) {
    symbols.used(name).integer(7, true);
  }
  for (const std::string &name : hidden) {
    symbols.used(nonterminal(name)).integer(8, true);
  }
  // The library knows a message from grammar text by the symbols, so they come first.
  return Grammar::read("", symbols.field() + grammar.message());
}

}  // namespace intarsia
