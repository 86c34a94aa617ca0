#include "abi/tools/check/dead_parts.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "abi/tools/check/usefulness.h"
#include "proto/base/budget.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

// For each nonterminal that has a rule, the first. That is where its writer will look.
std::vector<const Rule *> first_rules(const RuleSet &grammar) {
  std::vector<const Rule *> first(grammar.symbols().size());
  for (const Rule &rule : grammar.rules()) {
    for (const SymbolId id : rule.replaced()) {
      if (first[id] == nullptr && !grammar.is_terminal(id)) {
        first[id] = &rule;
      }
    }
  }
  return first;
}

// Points to the next symbol on the way to the cause.
std::string advice_on_unproductive(const RuleSet &grammar, const Usefulness &usefulness,
                                   const std::vector<const Rule *> &first, SymbolId id) {
  const Symbols needed = first[id]->after;
  const auto stuck =
      std::ranges::find_if_not(needed, [&](SymbolId next) { return usefulness.productive(next); });
  if (stuck == needed.end()) {
    return "give it a rule that does";
  }
  if (*stuck == id) {
    return "give it a rule that ends the recursion";
  }
  return "its first rule needs " + grammar.name(*stuck) +
         (first[*stuck] == nullptr ? ", which has no rule" : ", which never does either");
}

void add_useless_symbols(const RuleSet &grammar, const Usefulness &usefulness,
                         WarningList &warnings) {
  const std::vector<const Rule *> first = first_rules(grammar);
  std::vector<Definition> unreachable;
  std::vector<Definition> unproductive;
  for (SymbolId id = 0; id < first.size(); ++id) {
    if (first[id] != nullptr && !(usefulness.reachable(id) && usefulness.productive(id))) {
      (usefulness.reachable(id) ? unproductive : unreachable).push_back({id, first[id]->place});
    }
  }
  warnings.add_each(unreachable, "unreachable symbols", [&](const Definition &dead) {
    return grammar.name(dead.symbol) + " is unreachable: no derivation from " +
           grammar.name(grammar.start()) + " brings it in; use it in a rule, or remove it";
  });
  warnings.add_each(unproductive, "unproductive symbols", [&](const Definition &dead) {
    return grammar.name(dead.symbol) + " is unproductive: it never turns into terminals alone" +
           (dead.symbol == grammar.start() ? ", so the language is empty" : "") + "; " +
           advice_on_unproductive(grammar, usefulness, first, dead.symbol);
  });
}

std::string describe_obstacle(const RuleSet &grammar, Symbols obstacle) {
  const std::string first = quote(grammar, obstacle.first(1));
  return obstacle.size() == 1
             ? first + " never appears"
             : first + " never stands just before " + quote(grammar, obstacle.last(1));
}

// In EBNF, `VP -> Verb [NP]` says that the NP may be left out.
bool may_mean_an_option(const RuleSet &grammar, const Rule &rule) {
  return !grammar.is_insertion_system() && rule.has_context();
}

void add_idle_rules(const RuleSet &grammar, const Usefulness &usefulness, WarningList &warnings) {
  const auto already_reported = [&](SymbolId id) {
    return !grammar.is_terminal(id) && !usefulness.reachable(id);
  };
  std::vector<const Rule *> idle;
  for (const Rule &rule : grammar.rules()) {
    if (!usefulness.obstacle(rule).empty() &&
        std::ranges::none_of(rule.replaced(), already_reported)) {
      idle.push_back(&rule);
    }
  }
  warnings.add_each(idle, "rules that never apply", [&](const Rule *rule) {
    return "the rule " + quote(grammar, *rule) + " never applies, because " +
           describe_obstacle(grammar, usefulness.obstacle(*rule)) + "; mend it or remove it" +
           (may_mean_an_option(grammar, *rule) ? " (brackets hold a context, not an optional part)"
                                               : "");
  });
}

void add_absent_marker(const RuleSet &grammar, const Usefulness &usefulness, SymbolId marker,
                       WarningList &warnings) {
  if (!usefulness.reachable(marker)) {
    warnings.add(grammar.symbols()[marker].place,
                 "the marker " + quote(grammar, Symbols(&marker, 1)) +
                     " never appears, so the language is empty; write it into " +
                     (grammar.is_insertion_system() ? "the axioms" : "the start symbol's rules"));
  }
}

// Only a rule without a left context can change a form's first symbol, and likewise its last.
void add_unmarked_axioms(const RuleSet &grammar, Markers markers, WarningList &warnings) {
  bool may_gain_begin = false;
  bool may_gain_end = false;
  for (const Rule &rule : grammar.rules()) {
    may_gain_begin |= rule.left_size == 0 && rule.after.front() == markers.begin;
    may_gain_end |= rule.right_size == 0 && rule.after.back() == markers.end;
  }
  std::vector<const Axiom *> unmarked;
  for (const Axiom &axiom : grammar.axioms()) {
    const Symbols form = axiom.symbols;
    const bool begins = may_gain_begin || (!form.empty() && form.front() == markers.begin);
    const bool ends = may_gain_end || (!form.empty() && form.back() == markers.end);
    if (!begins || !ends) {
      unmarked.push_back(&axiom);
    }
  }
  warnings.add_each(unmarked, "axioms without the markers", [&](const Axiom *axiom) {
    return "the axiom " + quote(grammar, axiom->symbols) +
           " gives no sentence; begin and end it with the markers, which are put around each one";
  });
}

void add_marker_faults(const RuleSet &grammar, const Usefulness &usefulness, Markers markers,
                       WarningList &warnings) {
  add_absent_marker(grammar, usefulness, markers.begin, warnings);
  if (markers.end != markers.begin) {
    add_absent_marker(grammar, usefulness, markers.end, warnings);
  }
  if (grammar.is_insertion_system() && usefulness.reachable(markers.begin) &&
      usefulness.reachable(markers.end)) {
    add_unmarked_axioms(grammar, markers, warnings);
  }
}

std::string spell_item(const RuleSet &grammar, const Rule &rule) { return quote(grammar, rule); }
std::string spell_item(const RuleSet &grammar, const Axiom &axiom) {
  return quote(grammar, axiom.symbols);
}

// `counted` gives for each rule or axiom the one that counts in its stead.
template <class Item>
void add_duplicates(const RuleSet &grammar, std::span<const Item> items,
                    const std::vector<std::uint32_t> &counted, const std::string &kind,
                    WarningList &warnings) {
  std::vector<const Item *> idle;
  for (const Item &item : items) {
    if (counted[item.number] != item.number) {
      idle.push_back(&item);
    }
  }
  warnings.add_each(idle, "duplicate " + kind + "s", [&](const Item *item) {
    const Item &other = items[counted[item->number]];
    const std::string where = other.place.line > 0
                                  ? "the one on line " + std::to_string(other.place.line)
                                  : kind + ' ' + std::to_string(other.number);
    return "the " + kind + ' ' + spell_item(grammar, *item) + " is a duplicate of " + where +
           (other.weight > item->weight ? ", whose higher weight counts" : "") + "; remove it";
  });
}

}  // namespace

void add_dead_parts(const RuleSet &grammar, WarningList &warnings) {
  Budget budget;
  const Usefulness usefulness(grammar, budget);
  add_useless_symbols(grammar, usefulness, warnings);
  add_idle_rules(grammar, usefulness, warnings);
  if (const auto &markers = grammar.markers()) {
    add_marker_faults(grammar, usefulness, *markers, warnings);
  }
  add_duplicates(grammar, grammar.rules(), grammar.rule_representatives(), "rule", warnings);
  add_duplicates(grammar, grammar.axioms(), grammar.axiom_representatives(), "axiom", warnings);
}

}  // namespace intarsia
