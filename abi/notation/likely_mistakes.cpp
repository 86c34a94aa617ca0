#include "abi/notation/likely_mistakes.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "abi/notation/name_adviser.h"
#include "abi/notation/warning_list.h"
#include "abi/text/unicode.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostOfAKindOnLoad = 10;
constexpr std::string_view kUsualStart = "S";

// For each symbol, whether it stands in a start form or on the right side of a rule.
std::vector<bool> used_symbols(const RuleSet &grammar) {
  std::vector<bool> used(grammar.symbols().size());
  const auto mark = [&](SymbolId id) { used[id] = true; };
  for (const Axiom &axiom : grammar.axioms()) {
    std::ranges::for_each(axiom.symbols, mark);
  }
  for (const Rule &rule : grammar.rules()) {
    std::ranges::for_each(rule.after, mark);
  }
  return used;
}

// For each symbol, whether some rule replaces it.
std::vector<bool> rewritten_symbols(const RuleSet &grammar) {
  std::vector<bool> rewritten(grammar.symbols().size());
  for (const Rule &rule : grammar.rules()) {
    for (const SymbolId id : rule.replaced()) {
      rewritten[id] = true;
    }
  }
  return rewritten;
}

void add_undefined_names(const RuleSet &grammar, const std::vector<bool> &rewritten,
                         const std::vector<bool> &used, WarningList &warnings) {
  const auto undefined = [&](SymbolId id) {
    return used[id] && !rewritten[id] && !grammar.is_terminal(id);
  };
  NameAdviser adviser(grammar, rewritten, used);
  warnings.add_each(symbols_where(grammar, undefined), "names without a rule", [&](SymbolId id) {
    return (id == grammar.start() ? "the start symbol " : "") + grammar.name(id) +
           " has no rule; " + adviser.advise(id);
  });
}

// The first nonterminal that a phrase rule replaces.
SymbolId head_of(const RuleSet &grammar, const Rule &rule) {
  const Symbols replaced = rule.replaced();
  return *std::ranges::find_if(replaced, [&](SymbolId id) { return !grammar.is_terminal(id); });
}

// Joins the head of each rule to the symbols of its replacement.
Graph derivation_graph(const RuleSet &grammar, Budget &budget) {
  return {grammar.symbols().size(), budget, [&](auto add) {
            for (const Rule &rule : grammar.rules()) {
              const SymbolId head = head_of(grammar, rule);
              for (const SymbolId id : rule.replacement()) {
                add(head, id);
              }
            }
          }};
}

// A nonterminal that the start symbol does not lead to, and that is called S or leads to it.
std::optional<SymbolId> likelier_start(const RuleSet &grammar, const std::vector<bool> &rewritten) {
  Budget budget;
  const Graph down = derivation_graph(grammar, budget);
  Vec<bool> reached(rewritten.size(), false, &budget);
  mark_from(down, grammar.start(), reached, budget);
  const std::vector<SymbolId> strays = symbols_where(grammar, [&](SymbolId id) {
    return rewritten[id] && !reached[id] && !grammar.is_terminal(id);
  });
  if (strays.empty()) {
    return std::nullopt;
  }
  Vec<bool> above(rewritten.size(), false, &budget);
  mark_from(reversed(down, budget), grammar.start(), above, budget);
  // No earlier root leads to the last one, so that is at the top.
  std::optional<SymbolId> top;
  for (const SymbolId id : strays) {
    if (grammar.name(id) == kUsualStart) {
      return id;
    }
    if (above[id] && !reached[id]) {
      top = id;
      mark_from(down, id, reached, budget);
    }
  }
  return top;
}

void add_wrong_start(const RuleSet &grammar, const std::vector<bool> &rewritten,
                     WarningList &warnings) {
  if (grammar.rules().empty()) {
    return;
  }
  const Rule &first = grammar.rules().front();
  const Symbol &start = grammar.symbols()[grammar.start()];
  const bool was_named =
      head_of(grammar, first) != grammar.start() || start.place.line < first.place.line;
  if (was_named || !is_suspect_start(start.name)) {
    return;
  }
  if (const std::optional<SymbolId> other = likelier_start(grammar, rewritten)) {
    const std::string &name = grammar.name(*other);
    warnings.add(first.place, "the first rule makes " + start.name + " the start symbol, so " +
                                  name + " is never used; if you meant " + name +
                                  ", add the line `%start " + name + "`");
  }
}

void add_unmatchable_terminals(const RuleSet &grammar, const std::vector<bool> &used,
                               WarningList &warnings) {
  const auto unmatchable = [&](SymbolId id) {
    return grammar.is_terminal(id) && used[id] && is_suspect_terminal(grammar.name(id));
  };
  const auto describe = [&](SymbolId id) -> std::string {
    if (grammar.name(id).empty()) {
      return "the terminal '' is a token without characters, which no word matches; for the empty "
             "string write ε, without quotes";
    }
    return "the terminal " + quote(grammar, Symbols(&id, 1)) +
           " holds white space, so only CoNLL-U input can match it; quote each word on its own";
  };
  warnings.add_each(symbols_where(grammar, unmatchable), "terminals that no word matches",
                    describe);
}

}  // namespace

bool is_suspect_start(std::string_view name) { return name != kUsualStart; }

bool is_suspect_terminal(std::string_view name) {
  std::string_view rest = name;
  for (CodePoint next; (next = first_code_point(rest)).size > 0; rest.remove_prefix(next.size)) {
    if (is_white_space(next.value)) {
      return true;
    }
  }
  return name.empty();
}

void add_likely_mistakes(const RuleSet &grammar, WarningList &warnings) {
  const std::vector<bool> used = used_symbols(grammar);
  add_unmatchable_terminals(grammar, used, warnings);
  if (!grammar.is_insertion_system()) {
    const std::vector<bool> rewritten = rewritten_symbols(grammar);
    add_undefined_names(grammar, rewritten, used, warnings);
    add_wrong_start(grammar, rewritten, warnings);
  }
}

std::vector<Diagnostic> likely_mistakes(const RuleSet &grammar) {
  WarningList warnings(grammar, kMostOfAKindOnLoad);
  add_likely_mistakes(grammar, warnings);
  return std::move(warnings).in_order_of_place();
}

}  // namespace intarsia
