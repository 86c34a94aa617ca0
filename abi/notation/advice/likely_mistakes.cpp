#include "abi/notation/advice/likely_mistakes.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "abi/notation/advice/live_parts.h"
#include "abi/notation/advice/name_adviser.h"
#include "abi/notation/advice/running_text.h"
#include "abi/notation/advice/warning_list.h"
#include "abi/notation/builder/builder.h"
#include "abi/notation/builder/white_space.h"
#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/unicode.h"
#include "proto/base/budget.h"
#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

// Contexts are followed on every load only in a grammar of a size that people write. It costs more
// than the reading does.
constexpr std::size_t kMostRulesToFollowOnLoad = 2000;

constexpr std::size_t kMostOfAKindOnLoad = 10;
constexpr std::int64_t kNeighbourStepsOnLoad = 50'000;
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
  std::ranges::for_each(grammar.negated_contexts(), mark, &NegatedContext::symbol);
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
  const auto advise = [&](SymbolId id) -> std::string {
    if (grammar.name(id).find(kValueSign) != std::string::npos) {
      return kAdviceOnValueSign;
    }
    if (grammar.name(id) == kNegationSign) {
      return "a negated context is `![X]`, without a space, in a file with the line `%ebnf`";
    }
    const bool may_mean_guard = grammar.name(id) == "if" && !grammar.actions().empty();
    return adviser.advise(id) +
           (may_mean_guard ? "; a guard follows a value, as in `=> N if N > 0`" : "");
  };
  warnings.add_each(symbols_where(grammar, undefined), v1::CODE_UNDEFINED_NAME,
                    "names without a rule", [&](SymbolId id) {
                      return (id == grammar.start() ? "the start symbol " : "") + grammar.name(id) +
                             " has no rule; " + advise(id);
                    });
}

// The first nonterminal that a phrase rule replaces.
SymbolId head_of(const RuleSet &grammar, const Rule &rule) {
  const Symbols replaced = rule.replaced();
  return *std::ranges::find_if(replaced, [&](SymbolId id) { return !grammar.is_terminal(id); });
}

// Joins the head of each rule to the symbols of its replacement and its negated contexts.
Graph derivation_graph(const RuleSet &grammar, Budget &budget) {
  return {grammar.symbols().size(), budget, [&](auto add) {
            for (const Rule &rule : grammar.rules()) {
              const SymbolId head = head_of(grammar, rule);
              for (const SymbolId id : rule.replacement()) {
                add(head, id);
              }
            }
            for (const NegatedContext &context : grammar.negated_contexts()) {
              add(head_of(grammar, grammar.rules()[context.rule]), context.symbol);
            }
          }};
}

// A nonterminal that the start symbol does not lead to, and that is called S or leads to it.
std::optional<SymbolId> likelier_start(const RuleSet &grammar, const std::vector<bool> &rewritten,
                                       Budget &budget) {
  const Graph down = derivation_graph(grammar, budget);
  Vec<bool> reached(rewritten.size(), false, &budget);
  mark_from(down, grammar.start(), reached, budget);
  const std::vector<SymbolId> strays = symbols_where(grammar, [&](SymbolId id) {
    return rewritten[id] && !reached[id] && !grammar.is_terminal(id) && !is_helper(grammar, id);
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
                     WarningList &warnings, Budget &budget) {
  const auto found = std::ranges::find_if(grammar.rules(), [&](const Rule &rule) {
    return rule.after.size() != 1 || grammar.symbols()[rule.after.front()].list.empty();
  });
  if (found == grammar.rules().end()) {
    return;
  }
  const Rule &first = *found;
  const Symbol &start = grammar.symbols()[grammar.start()];
  const bool was_named =
      head_of(grammar, first) != grammar.start() || start.place.line < first.place.line;
  if (was_named || start.name == kUsualStart) {
    return;
  }
  if (const std::optional<SymbolId> other = likelier_start(grammar, rewritten, budget)) {
    const std::string &name = grammar.name(*other);
    warnings.add(first.place, v1::CODE_DOUBTFUL_START,
                 "the first rule makes " + start.name + " the start symbol, so " + name +
                     " is never used; if you meant " + name + ", name it in a line `%start " +
                     name + "`, or with --start");
  }
}

void add_unmatchable_terminals(const RuleSet &grammar, const std::vector<bool> &used,
                               WarningList &warnings) {
  std::vector<bool> sought = used;
  for (const SymbolId id : grammar.skipped()) {
    sought[id] = used[id] || !is_only_white_space(grammar.name(id));
  }
  const auto unmatchable = [&](SymbolId id) {
    return grammar.is_terminal(id) && sought[id] && !grammar.symbols()[id].is_pattern() &&
           is_suspect_terminal(grammar.name(id), grammar.split());
  };
  std::vector<SymbolId> spaced;
  for (const SymbolId id : symbols_where(grammar, unmatchable)) {
    if (grammar.name(id).empty()) {
      warnings.add(grammar.symbols()[id].place, v1::CODE_DOUBTFUL_EMPTY,
                   "the terminal '' is a token without characters, which no word matches; for the "
                   "empty string write ε, without quotes");
    } else {
      spaced.push_back(id);
    }
  }
  warnings.add_each(
      spaced, v1::CODE_ONLY_AS_TOKEN, "terminals that match only if given as tokens",
      [&](SymbolId id) {
        return "the terminal " + quote(grammar, Symbols(&id, 1)) +
               " holds white space, so it matches only in a sentence that is given as tokens; for "
               "plain text, quote each word on its own, or add the line `%split tokens`";
      });
}

// A number before a rule, or beside its left side, is read as a symbol that nothing brings in.
void add_numbered_rules(const RuleSet &grammar, const std::vector<bool> &used,
                        WarningList &warnings) {
  const auto is_number = [&](SymbolId id) {
    return !used[id] && (is_stray_weight(grammar.name(id)) || is_rule_label(grammar.name(id)));
  };
  std::vector<const Rule *> numbered;
  for (const Rule &rule : grammar.rules()) {
    if (rule.before.size() > 1 &&
        (is_number(rule.before.front()) || is_number(rule.before.back()))) {
      numbered.push_back(&rule);
    }
  }
  warnings.add_each(numbered, v1::CODE_FOREIGN_SYNTAX, "rules with a number",
                    [&](const Rule *rule) {
                      return "the number in " + quote(grammar, rule->before) +
                             " is read as a symbol, so this rule never applies; rules need no "
                             "numbers, and a weight "
                             "goes last, in brackets, as in `S -> NP VP [0.5]`";
                    });
}

// Without quotes, what would be a name without a rule is a terminal, or a row of them.
void add_doubtful_words(const RuleSet &grammar, const std::vector<bool> &rewritten,
                        const std::vector<bool> &used, WarningList &warnings, Budget &budget) {
  constexpr std::size_t kWorkPerByte = 16;
  NameAdviser adviser(grammar, rewritten, used);
  std::unordered_map<SymbolId, std::string> advice;
  const std::vector<SymbolId> doubtful = symbols_where(grammar, [&](SymbolId id) {
    budget.spend(kWorkPerByte * grammar.name(id).size());
    const auto doubt = grammar.is_terminal(id) ? adviser.doubt_word(id) : std::nullopt;
    return doubt && advice.emplace(id, *doubt).second;
  });
  warnings.add_each(doubtful, v1::CODE_DOUBTFUL_TERMINAL, "doubtful terminals", [&](SymbolId id) {
    return grammar.name(id) + " is read as a terminal; " + advice[id];
  });
  std::vector<const Rule *> spelled_out;
  for (const Rule &rule : grammar.rules()) {
    if (grammar.split() != Split::kCharacters || rule.after.size() < 2) {
      continue;
    }
    std::string letters;
    for (const SymbolId id : rule.after.first(std::min<std::size_t>(rule.after.size(), 16))) {
      letters += grammar.name(id);
    }
    budget.spend(kWorkPerByte * letters.size());
    if (names_the_empty_string(letters)) {
      spelled_out.push_back(&rule);
    }
  }
  warnings.add_each(spelled_out, v1::CODE_DOUBTFUL_EMPTY, "such rules", [&](const Rule *rule) {
    return "this is read as the symbols " + quote(grammar, rule->after) +
           "; for the empty string write ε";
  });
}

// A terminal such as `e` in `S -> 0S1 | e` may mean the empty string, if it only ever stands alone
// and ends a recursion.
void add_signs_of_empty(const RuleSet &grammar, WarningList &warnings) {
  std::vector<bool> has_company(grammar.symbols().size());
  std::vector<bool> recurs(grammar.symbols().size());
  for (const Rule &rule : grammar.rules()) {
    for (const SymbolId id : rule.after) {
      has_company[id] = has_company[id] || rule.after.size() > 1;
      recurs[id] = recurs[id] || id == rule.before.front();
    }
  }
  std::vector<const Rule *> doubtful;
  for (const Rule &rule : grammar.rules()) {
    if (rule.after.size() == 1 && recurs[rule.before.front()] && !has_company[rule.after.front()] &&
        grammar.is_terminal(rule.after.front()) &&
        may_name_the_empty_string(grammar.name(rule.after.front()))) {
      doubtful.push_back(&rule);
    }
  }
  warnings.add_each(doubtful, v1::CODE_DOUBTFUL_EMPTY, "such rules", [&](const Rule *rule) {
    return grammar.name(rule->after.front()) +
           " is read as a terminal; if it is the empty string, write ε";
  });
}

std::string describe_obstacle(const RuleSet &grammar, Symbols obstacle) {
  const std::string first = quote(grammar, obstacle.first(1));
  return obstacle.size() == 1
             ? first + " never appears"
             : first + " never stands just before " + quote(grammar, obstacle.last(1));
}

}  // namespace

void add_idle_rules(const RuleSet &grammar, const LiveParts &live, bool only_with_context,
                    WarningList &warnings) {
  const Usefulness &usefulness = live.usefulness();
  const auto already_reported = [&](SymbolId id) {
    return !grammar.is_terminal(id) && !usefulness.reachable(id);
  };
  std::vector<const Rule *> idle;
  for (const Rule &rule : grammar.rules()) {
    if (!usefulness.obstacle(rule).empty() && (rule.has_context() || !only_with_context) &&
        std::ranges::none_of(rule.replaced(), already_reported)) {
      idle.push_back(&rule);
    }
  }
  warnings.add_each(idle, v1::CODE_IDLE_RULE, "rules that never apply", [&](const Rule *rule) {
    const bool may_mean_an_option = !grammar.is_insertion_system() && rule->has_context();
    return "the rule " + quote(grammar, *rule) + " never applies" +
           (live.may_serve_search(*rule) ? " outside a search" : "") + ", because " +
           describe_obstacle(grammar, usefulness.obstacle(*rule)) + "; mend it or remove it" +
           (may_mean_an_option ? " (brackets hold a context, not an optional part, which is `X?` "
                                 "after the line `%ebnf`)"
                               : "");
  });
}

bool may_have_mistakes(const GrammarBuilder &read) {
  for (SymbolId id = 0; id < read.symbol_count(); ++id) {
    const v1::Symbol &symbol = read.symbol(id);
    if (SymbolKind::of(symbol).sort == SymbolKind::Sort::kLiteral &&
        is_suspect_terminal(symbol.name(), read.split())) {
      return true;
    }
    if ((is_for_running_text(read.split()) || read.is_skipped(id)) &&
        (!symbol.pattern().empty() || is_only_white_space(symbol.name()))) {
      return true;
    }
  }
  const std::optional<SymbolId> start = read.implied_start();
  return (start && read.symbol(*start).name() != kUsualStart) || read.has_name_without_rule() ||
         (read.has_context() && read.rule_count() <= kMostRulesToFollowOnLoad);
}

bool is_suspect_terminal(std::string_view name, Split split) {
  std::string_view rest = matches_one_piece(split) ? name : "";
  const auto is_printable_ascii = [](char byte) { return byte > ' ' && byte <= '~'; };
  rest.remove_prefix(std::ranges::find_if_not(rest, is_printable_ascii) - rest.begin());
  for (CodePoint next; !rest.empty() && (next = first_code_point(rest)).size > 0;
       rest.remove_prefix(next.size)) {
    if (is_white_space(next.value)) {
      return true;
    }
  }
  return name.empty();
}

void add_likely_mistakes(const RuleSet &grammar, Provenance provenance, WarningList &warnings,
                         Budget &budget) {
  budget.spend(8 * (grammar.rules().size() + grammar.symbols().size()));
  const std::vector<bool> used = used_symbols(grammar);
  add_unmatchable_terminals(grammar, used, warnings);
  if (is_for_running_text(grammar.split()) || !grammar.skipped().empty()) {
    add_slips_in_running_text(grammar, used, warnings, budget);
  }
  if (grammar.is_insertion_system()) {
    return;
  }
  const std::vector<bool> rewritten = rewritten_symbols(grammar);
  add_undefined_names(grammar, rewritten, used, warnings);
  add_numbered_rules(grammar, used, warnings);
  if (provenance.is_unquoted) {
    add_doubtful_words(grammar, rewritten, used, warnings, budget);
    add_signs_of_empty(grammar, warnings);
  }
  if (!provenance.start_is_given) {
    add_wrong_start(grammar, rewritten, warnings, budget);
  }
}

std::vector<Diagnostic> likely_mistakes(const RuleSet &grammar, Provenance provenance,
                                        Budget &budget) {
  WarningList warnings(grammar, kMostOfAKindOnLoad);
  add_likely_mistakes(grammar, provenance, warnings, budget);
  if (!grammar.is_insertion_system() && grammar.rules().size() <= kMostRulesToFollowOnLoad &&
      std::ranges::any_of(grammar.rules(), &Rule::has_context)) {
    add_idle_rules(grammar, LiveParts(grammar, budget, kNeighbourStepsOnLoad), true, warnings);
  }
  return std::move(warnings).in_order_of_place();
}

}  // namespace intarsia
