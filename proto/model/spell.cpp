#include "proto/model/spell.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxSpelledSymbols = 24;

std::string spell_symbol(const RuleSet &grammar, SymbolId id) {
  const std::string &name = grammar.name(id);
  const bool stands_bare =
      grammar.is_insertion_system()
          ? !name.empty() && name != "ε" && name.find_first_of(" \t,()[]#'\"") == std::string::npos
          : !grammar.is_terminal(id);
  if (stands_bare) {
    return name;
  }
  const char quote = name.find('\'') == std::string::npos ? '\'' : '"';
  return quote + name + quote;
}

}  // namespace

std::string spell(const RuleSet &grammar, Symbols symbols) {
  if (symbols.empty()) {
    return "ε";
  }
  std::string text = spell_symbol(grammar, symbols.front());
  for (std::size_t i = 1; i < symbols.size(); ++i) {
    if (i == kMaxSpelledSymbols) {
      return text + " …";
    }
    text += ' ' + spell_symbol(grammar, symbols[i]);
  }
  return text;
}

std::string spell(const RuleSet &grammar, const Rule &rule) {
  const std::string left = spell(grammar, rule.left_context());
  const std::string middle = spell(grammar, rule.replacement());
  const std::string right = spell(grammar, rule.right_context());
  if (grammar.is_insertion_system()) {
    return '(' + left + ", " + middle + ", " + right + ')';
  }
  return spell(grammar, rule.replaced()) + " -> " + (rule.left_size > 0 ? '[' + left + "] " : "") +
         middle + (rule.right_size > 0 ? " [" + right + ']' : "");
}

}  // namespace intarsia
