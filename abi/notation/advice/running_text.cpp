#include "abi/notation/advice/running_text.h"

#include <algorithm>
#include <optional>
#include <string>

#include "abi/notation/advice/open_patterns.h"
#include "abi/notation/builder/white_space.h"
#include "abi/pattern/tree_facts.h"
#include "abi/text/unicode.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

// All that the advice on one terminal depends on.
struct TerminalTraits {
  bool is_used = false;
  bool is_skipped = false;
  bool is_white_space = false;
  bool takes_space = false;
  bool takes_line_feed = false;
  bool needs_carriage_return = false;
  bool is_lazy = false;
};

void note_literal(const std::string &text, TerminalTraits &traits) {
  traits.is_white_space = is_only_white_space(text);
  traits.takes_line_feed = text.find_first_of("\n\r") != std::string::npos;
}

void note_pattern(const regex::SyntaxTree &tree, TerminalTraits &traits, Budget &budget) {
  traits.is_white_space = is_only_white_space(tree, budget);
  for (const std::uint32_t number : regex::classes_taken(tree, budget)) {
    traits.takes_space |= tree.classes[number].contains(' ');
    traits.takes_line_feed |= tree.classes[number].contains('\n');
  }
  traits.needs_carriage_return = regex::needs_character(tree, '\r', budget);
  traits.is_lazy = tree.has_lazy_quantifier;
}

// What follows the terminal's name in a warning about white space, or null.
const char *advice_on_white_space(const RuleSet &grammar, const TerminalTraits &terminal) {
  if (grammar.split() == Split::kTokens && terminal.needs_carriage_return) {
    return "needs a CR, so it never matches, since patterns see every line end as LF; write \\n "
           "alone";
  }
  if (!terminal.is_white_space) {
    return nullptr;
  }
  if (grammar.keeps_newlines() && terminal.takes_line_feed) {
    return terminal.is_skipped && terminal.takes_space
               ? "skips line ends too, and hides them from the rules where white space follows; "
                 "remove it, since other white space is free already"
               : nullptr;
  }
  if (!terminal.is_used) {
    return "need not be skipped, since white space is free already; remove it";
  }
  return grammar.split() == Split::kTokens
             ? "can match only white space other than line ends, which is free, so it never "
               "matches; remove it or, if every space counts, use `%split raw`"
             : "can match only white space, which is free, so it never matches; remove it or, if "
               "line ends matter, use the lines `%split tokens` and `%keep-newlines`";
}

std::optional<regex::SyntaxTree> syntax_of(const RuleSet &grammar, const Symbol &symbol,
                                           Budget &budget) {
  if (symbol.pattern.empty()) {
    return std::nullopt;
  }
  return regex::parse_pattern(symbol.pattern, {symbol.ignore_case || grammar.ignores_case(), true},
                              budget);
}

}  // namespace

void add_slips_in_running_text(const RuleSet &grammar, const std::vector<bool> &used,
                               WarningList &warnings, Budget &budget) {
  Vec<TerminalTraits> traits(grammar.symbols().size(), &budget);
  for (const SymbolId id : grammar.skipped()) {
    traits[id].is_skipped = true;
  }
  OpenPatterns open_patterns(grammar, budget);
  for (SymbolId id = 0; id < traits.size(); ++id) {
    const Symbol &symbol = grammar.symbols()[id];
    traits[id].is_used = used[id];
    const bool is_in_doubt =
        used[id] ? is_for_running_text(grammar.split()) : traits[id].is_skipped;
    if (!symbol.terminal || !is_in_doubt) {
      continue;
    }
    budget.spend(symbol.name.size());
    if (const auto tree = syntax_of(grammar, symbol, budget)) {
      note_pattern(*tree, traits[id], budget);
      open_patterns.note(id, *tree);
    } else if (!symbol.is_pattern()) {
      note_literal(symbol.name, traits[id]);
    }
  }
  const auto name_of = [&](SymbolId id) { return printable(quote(grammar, Symbols(&id, 1))); };
  const auto advice = [&](SymbolId id) { return advice_on_white_space(grammar, traits[id]); };
  warnings.add_each(symbols_where(grammar, [&](SymbolId id) { return advice(id) != nullptr; }),
                    v1::CODE_FREE_WHITE_SPACE, "terminals of white space",
                    [&](SymbolId id) { return "the terminal " + name_of(id) + ' ' + advice(id); });
  if (grammar.split() == Split::kTokens) {
    open_patterns.warn(warnings);
    return;
  }
  const auto is_lazy = [&](SymbolId id) { return traits[id].is_lazy && !traits[id].is_skipped; };
  warnings.add_each(symbols_where(grammar, is_lazy), v1::CODE_OVERREACHING_PATTERN, "lazy patterns",
                    [&](SymbolId id) {
                      return "the lazy pattern " + name_of(id) +
                             " does not stop at its shortest match, since the split `text` tries "
                             "every length; use `%split tokens`, where it does";
                    });
}

}  // namespace intarsia
