#include "abi/notation/write/write_symbols.h"

#include <algorithm>
#include <array>
#include <utility>

#include "abi/notation/text/syntax.h"
#include "abi/notation/write/write_operators.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// The first pair of quotes that the reader would close where the name ends, or nothing.
std::string in_fitting_quotes(const std::string &name) {
  for (const auto &[open, close] : {std::pair{"'", "'"}, {"\"", "\""}, {"“", "”"}, {"‘", "’"}}) {
    std::string text = open + name + close;
    if (scan_quoted(text).value_or(Quoted{}).size == text.size()) {
      return text;
    }
  }
  return {};
}

bool fits_in_quotes(const std::string &name) {
  return fits_on_a_line(name) && !in_fitting_quotes(name).empty();
}

// Under a raw split, a pattern can stand for a terminal that no quotes hold.
bool needs_operators(const v1::Grammar &grammar, Budget &budget) {
  const auto needs_them = [&](const v1::Symbol &symbol) {
    return !symbol.terminal()
               ? symbol.hidden()
               : symbol.any() || symbol.ignore_case() || !symbol.pattern().empty() ||
                     (grammar.split() == v1::SPLIT_RAW && !fits_in_quotes(symbol.name()));
  };
  if (std::ranges::any_of(grammar.rules(), [](const v1::Rule &rule) {
        return !rule.value().empty() || has_negation(rule);
      })) {
    return true;
  }
  if (grammar.skip().empty()) {
    return std::ranges::any_of(grammar.symbols(), needs_them);
  }
  // A `%skip` line has its patterns and flags without `%ebnf`, so only the other lines count.
  const auto any_needs = [&](const auto &symbols) {
    budget.spend(1 + symbols.size());
    return std::ranges::any_of(
        symbols, [&](SymbolId id) { return needs_them(grammar.symbols(static_cast<int>(id))); });
  };
  const v1::Markers &markers = grammar.markers();
  return (grammar.has_markers() && any_needs(std::array{markers.begin(), markers.end()})) ||
         (grammar.has_start() && any_needs(std::array{grammar.start()})) ||
         std::ranges::any_of(grammar.axioms(),
                             [&](const v1::Axiom &axiom) { return any_needs(axiom.symbols()); }) ||
         std::ranges::any_of(grammar.rules(), [&](const v1::Rule &rule) {
           return any_needs(rule.left_context()) || any_needs(rule.replaced()) ||
                  any_needs(rule.replacement()) || any_needs(rule.right_context());
         });
}

// Writes a pattern between slashes, on one line.
std::string in_slashes(std::string_view source) {
  if (std::string text = '/' + std::string(source) + '/';
      fits_on_a_line(text) && pattern_size(text) == text.size()) {
    return text;
  }
  std::string text = "/";
  for (bool is_escaped = false; const char byte : source) {
    if (byte == '/' || !fits_on_a_line({&byte, 1})) {
      text += escape_in_pattern(byte).substr(is_escaped ? 1 : 0);
    } else {
      text += byte;
    }
    is_escaped = byte == '\\' && !is_escaped;
  }
  return text + '/';
}

std::string as_pattern(std::string_view literal) {
  std::string text = "/";
  for (CodePoint next; (next = first_code_point(literal)).size > 0;
       literal.remove_prefix(next.size)) {
    text += escape_in_pattern(next.value);
  }
  return text + '/';
}

}  // namespace

SymbolWriter::SymbolWriter(const v1::Grammar &grammar, Budget &budget)
    : grammar_(&grammar),
      operators_(needs_operators(grammar, budget)),
      spellings_(grammar.symbols_size(), &budget) {
  for (const v1::Rule &rule : grammar.rules()) {
    for (const SymbolId id : rule.replaced()) {
      budget.spend(16);
      if (!symbol(id).terminal()) {
        names_with_rules_.insert(symbol(id).name());
      }
    }
  }
}

const std::string &SymbolWriter::spelling(SymbolId id) {
  if (spellings_[id].empty()) {
    wrote_terminal_ |= symbol(id).terminal();
    spellings_[id] = symbol(id).terminal() ? terminal(id, !grammar_->has_start()) : nonterminal(id);
  }
  return spellings_[id];
}

std::string SymbolWriter::terminal(SymbolId id, bool may_stand_bare) const {
  const v1::Symbol &terminal = symbol(id);
  const std::string &name = terminal.name();
  const char *flag = terminal.ignore_case() ? "i" : "";
  if (!terminal.list().empty()) {
    throw refusal(id, "is a list outside the plain rule that `%list` makes");
  }
  if (terminal.any()) {
    return ".";
  }
  if (!terminal.pattern().empty()) {
    return in_slashes(terminal.pattern()) + flag;
  }
  if (fits_in_quotes(name)) {
    return in_fitting_quotes(name) + flag;
  }
  if (grammar_->split() == v1::SPLIT_RAW) {
    return as_pattern(name) + flag;
  }
  if (!fits_on_a_line(name)) {
    throw refusal(id, "holds a line end or a NUL");
  }
  if (!may_stand_bare || operators_ || word_size(name, false) != name.size()) {
    throw refusal(id, "holds every kind of quote");
  }
  return name;
}

std::string SymbolWriter::nonterminal(SymbolId id) {
  const std::string &name = symbol(id).name();
  if (is_helper(symbol(id))) {
    throw refusal(id, "is a group or a repetition outside a right side");
  }
  const std::size_t unprimed = name.find_last_not_of('\'') + 1;
  if (unprimed == 0 || name_size(name, operators_) != unprimed || name == kEpsilonSign ||
      (operators_ && name.find_first_of("/.") == 0) ||
      (operators_ && name.find(kValueSign) != std::string::npos && !has_rule(name) &&
       !has_rule(kValueSign))) {
    doubt_ = doubt_ ? doubt_ : refusal(id, "would not be read as one nonterminal");
    return name;
  }
  if (unprimed < name.size() && !names_with_rules_.contains(name)) {
    throw refusal(id, "has a prime but no rule");
  }
  if (operators_ && symbol(id).hidden() != name.starts_with('_')) {
    throw refusal(id, symbol(id).hidden() ? "is hidden, but does not begin with `_`"
                                          : "would be hidden, since it begins with `_`");
  }
  return name;
}

Failure SymbolWriter::refusal(SymbolId id, const char *fault) const {
  return {INTARSIA_UNSUPPORTED,
          "grammar text cannot hold the name " + excerpt(symbol(id).name()) + ", which " + fault +
              "; rename it, or keep the grammar as binary or JSON",
          place_of(symbol(id)), grammar_->source()};
}

}  // namespace intarsia
