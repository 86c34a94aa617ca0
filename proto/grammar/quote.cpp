#include "proto/grammar/quote.h"

#include <algorithm>

namespace intarsia {
namespace {

constexpr std::size_t kMaxQuotedSymbols = 24;

std::string quote_symbol(const RuleSet &grammar, SymbolId id) {
  const Symbol &symbol = grammar.symbols()[id];
  const std::string &name = symbol.name;
  if (is_helper(grammar, id)) {
    return std::string(symbol.written);
  }
  if (symbol.terminal && (symbol.is_pattern() || symbol.ignore_case)) {
    return (symbol.is_pattern() ? name : in_quotes(name)) + (symbol.ignore_case ? "i" : "");
  }
  const bool stands_bare =
      grammar.is_insertion_system()
          ? !name.empty() && name != "ε" && name.find_first_of(" \t,()[]#'\"") == std::string::npos
          : !grammar.is_terminal(id);
  return stands_bare ? name : in_quotes(name);
}

std::string quote_negations(const RuleSet &grammar, const Rule &rule, bool is_left) {
  std::string text;
  std::size_t count = 0;
  for (const NegatedContext &context : std::ranges::equal_range(
           grammar.negated_contexts(), rule.number, {}, &NegatedContext::rule)) {
    if (context.is_left == is_left && count++ < kMaxQuotedSymbols) {
      text +=
          (is_left ? "![" : " ![") + quote_symbol(grammar, context.symbol) + (is_left ? "] " : "]");
    }
  }
  return text;
}

}  // namespace

std::string in_quotes(std::string_view terminal) {
  const char mark = terminal.find('\'') == std::string_view::npos ? '\'' : '"';
  return mark + std::string(terminal) + mark;
}

std::string quote(const RuleSet &grammar, Symbols symbols) {
  if (symbols.empty()) {
    return "ε";
  }
  std::string text = quote_symbol(grammar, symbols.front());
  for (std::size_t i = 1; i < symbols.size(); ++i) {
    if (i == kMaxQuotedSymbols) {
      return text + " …";
    }
    text += ' ' + quote_symbol(grammar, symbols[i]);
  }
  return text;
}

std::string quote(const RuleSet &grammar, const Rule &rule) {
  const std::string left = quote(grammar, rule.left_context());
  const std::string middle = quote(grammar, rule.replacement());
  const std::string right = quote(grammar, rule.right_context());
  if (grammar.is_insertion_system()) {
    return '(' + left + ", " + middle + ", " + right + ')';
  }
  return quote(grammar, rule.replaced()) + " -> " + quote_negations(grammar, rule, true) +
         (rule.left_size > 0 ? '[' + left + "] " : "") + middle +
         (rule.right_size > 0 ? " [" + right + ']' : "") + quote_negations(grammar, rule, false);
}

}  // namespace intarsia
