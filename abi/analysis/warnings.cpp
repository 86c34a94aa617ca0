#include "abi/analysis/warnings.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "abi/analysis/groups.h"
#include "abi/analysis/spelling.h"
#include "abi/analysis/symbols_where.h"
#include "abi/analysis/warning_list.h"
#include "abi/support/unicode.h"
#include "proto/model/budget.h"
#include "proto/model/spell.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostOfAKindOnLoad = 10;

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

bool names_the_empty_string(std::string_view name) {
  constexpr std::array<std::string_view, 6> kNames{"epsilon", "eps", "empty", "lambda", "λ", "ϵ"};
  return std::ranges::any_of(kNames, [&](auto known) { return slips_between(name, known) == 0; });
}

// Guesses what was meant by a name that has no rule.
class NameAdviser {
 public:
  NameAdviser(const RuleSet &grammar, const std::vector<bool> &rewritten,
              const std::vector<bool> &used)
      : grammar_(grammar),
        rewritten_(rewritten),
        used_(used),
        has_terminals_(std::ranges::any_of(grammar.symbols(), &Symbol::terminal)) {}

  std::string advise(SymbolId id) {
    const std::string &name = grammar_.name(id);
    if (names_the_empty_string(name)) {
      return "for the empty string write ε, or nothing";
    }
    const std::optional<SymbolId> meant = closest(name);
    // Where nothing is quoted, a near name is likelier to be chance, as in `Noun -> noun`.
    if (meant && !grammar_.is_terminal(*meant) && (has_terminals_ || !used_[*meant])) {
      return "did you mean " + grammar_.name(*meant) + "?";
    }
    if (id == grammar_.start()) {
      return "give it one, or name another start symbol";
    }
    const char quote = name.find('\'') == std::string::npos ? '\'' : '"';
    const std::string quoted = quote + name + quote;
    return meant && grammar_.is_terminal(*meant)
               ? "for the terminal, put it in quotes: " + quoted
               : "give it one or, if it is a terminal, put it in quotes: " + quoted;
  }

 private:
  // A terminal of the same name, or else the nearest nonterminal that has a rule. Of two as near,
  // one that nothing uses is the better guess.
  std::optional<SymbolId> closest(const std::string &name) {
    std::optional<SymbolId> best;
    std::pair<int, bool> best_rank;
    for (SymbolId id = 0; id < rewritten_.size() && bytes_left_ > 0; ++id) {
      const std::string &other = grammar_.name(id);
      bytes_left_ -= std::ssize(name) + std::ssize(other);
      if (grammar_.is_terminal(id)) {
        if (other == name) {
          return id;
        }
      } else if (const auto slips = rewritten_[id] ? slips_between(name, other) : std::nullopt) {
        const std::pair<int, bool> rank(*slips, used_[id]);
        if (!best || rank < best_rank) {
          best = id;
          best_rank = rank;
        }
      }
    }
    return bytes_left_ > 0 ? best : std::nullopt;
  }

  const RuleSet &grammar_;
  const std::vector<bool> &rewritten_;
  const std::vector<bool> &used_;
  bool has_terminals_;
  std::int64_t bytes_left_ = 8'000'000;  // to compare in all: guessing must not slow a load down
};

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

enum class Direction : std::uint8_t { kDown, kUp };

// Joins the head of each rule to the symbols of its replacement, or those to the head.
Graph derivation_graph(const RuleSet &grammar, Direction direction, Budget &budget) {
  return {grammar.symbols().size(), budget, [&](auto add) {
            for (const Rule &rule : grammar.rules()) {
              const SymbolId head = head_of(grammar, rule);
              for (const SymbolId id : rule.replacement()) {
                direction == Direction::kDown ? add(head, id) : add(id, head);
              }
            }
          }};
}

// A nonterminal that the start symbol does not lead to, and that is called S or leads to it.
std::optional<SymbolId> likelier_start(const RuleSet &grammar, const std::vector<bool> &rewritten) {
  Budget budget;
  const Graph down = derivation_graph(grammar, Direction::kDown, budget);
  Vec<bool> reached(rewritten.size(), false, &budget);
  mark_from(down, grammar.start(), reached, budget);
  const std::vector<SymbolId> strays = symbols_where(grammar, [&](SymbolId id) {
    return rewritten[id] && !reached[id] && !grammar.is_terminal(id);
  });
  if (strays.empty()) {
    return std::nullopt;
  }
  Vec<bool> above(rewritten.size(), false, &budget);
  mark_from(derivation_graph(grammar, Direction::kUp, budget), grammar.start(), above, budget);
  // No earlier root leads to the last one, so that is at the top.
  std::optional<SymbolId> top;
  for (const SymbolId id : strays) {
    if (grammar.name(id) == "S") {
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
  if (was_named || start.name == "S") {
    return;
  }
  if (const std::optional<SymbolId> other = likelier_start(grammar, rewritten)) {
    const std::string &name = grammar.name(*other);
    warnings.add(first.place, "the first rule makes " + start.name + " the start symbol, so " +
                                  name + " is never used; if you meant " + name +
                                  ", add the line `%start " + name + "`");
  }
}

bool holds_white_space(std::string_view name) {
  for (CodePoint next; (next = first_code_point(name)).size > 0; name.remove_prefix(next.size)) {
    if (is_white_space(next.value)) {
      return true;
    }
  }
  return false;
}

void add_unmatchable_terminals(const RuleSet &grammar, const std::vector<bool> &used,
                               WarningList &warnings) {
  const auto unmatchable = [&](SymbolId id) {
    const std::string &name = grammar.name(id);
    return grammar.is_terminal(id) && used[id] && (name.empty() || holds_white_space(name));
  };
  const auto describe = [&](SymbolId id) -> std::string {
    if (grammar.name(id).empty()) {
      return "the terminal '' is a token without characters, which no word matches; for the empty "
             "string write ε, without quotes";
    }
    return "the terminal " + spell(grammar, Symbols(&id, 1)) +
           " holds white space, so no word of a sentence matches it; quote each word on its own";
  };
  warnings.add_each(symbols_where(grammar, unmatchable), "terminals that no word matches",
                    describe);
}

}  // namespace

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
