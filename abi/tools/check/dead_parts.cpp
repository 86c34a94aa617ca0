#include "abi/tools/check/dead_parts.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/advice/live_parts.h"
#include "proto/base/budget.h"
#include "proto/grammar/quote.h"
#include "proto/grammar/usefulness.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostHelpersToFollow = 1000;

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
  const Rule *rule = first[id];
  const SymbolId *stuck = nullptr;
  // A helper that is stuck is so in its first rule, for a symbol that the user named.
  for (std::size_t steps = 0; steps < kMostHelpersToFollow; ++steps, rule = first[*stuck]) {
    const auto found = std::ranges::find_if_not(
        rule->after, [&](SymbolId next) { return usefulness.productive(next); });
    if (found == rule->after.end()) {
      return "give it a rule that does";
    }
    stuck = &*found;
    if (!is_helper(grammar, *stuck) || first[*stuck] == nullptr) {
      break;
    }
  }
  if (*stuck == id) {
    return "give it a rule that ends the recursion";
  }
  return "its first rule needs " + quote(grammar, Symbols(stuck, 1)) +
         (first[*stuck] == nullptr ? ", which has no rule" : ", which never does either");
}

void add_useless_symbols(const RuleSet &grammar, const Usefulness &usefulness,
                         WarningList &warnings) {
  const std::vector<const Rule *> first = first_rules(grammar);
  std::vector<Definition> unreachable;
  std::vector<Definition> unproductive;
  for (SymbolId id = 0; id < first.size(); ++id) {
    if (first[id] != nullptr && !is_helper(grammar, id) &&
        !(usefulness.reachable(id) && usefulness.productive(id))) {
      (usefulness.reachable(id) ? unproductive : unreachable).push_back({id, first[id]->place});
    }
  }
  warnings.add_each(
      unreachable, v1::CODE_UNREACHABLE, "unreachable symbols", [&](const Definition &dead) {
        return grammar.name(dead.symbol) + " is unreachable: no derivation from " +
               grammar.name(grammar.start()) + " brings it in; use it in a rule, or remove it";
      });
  warnings.add_each(
      unproductive, v1::CODE_UNPRODUCTIVE, "unproductive symbols", [&](const Definition &dead) {
        return grammar.name(dead.symbol) + " is unproductive: it never turns into terminals alone" +
               (dead.symbol == grammar.start() ? ", so the language is empty" : "") + "; " +
               advice_on_unproductive(grammar, usefulness, first, dead.symbol);
      });
}

void add_absent_marker(const RuleSet &grammar, const Usefulness &usefulness, SymbolId marker,
                       WarningList &warnings) {
  if (!usefulness.reachable(marker)) {
    warnings.add(grammar.symbols()[marker].place, v1::CODE_MISSING_MARKER,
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
  warnings.add_each(unmarked, v1::CODE_MISSING_MARKER, "axioms without the markers",
                    [&](const Axiom *axiom) {
                      return "the axiom " + quote(grammar, axiom->symbols) +
                             " gives no sentence; begin and end it with the markers, which are put "
                             "around each one";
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

// As RuleSet::rule_representatives, but rules that differ in their negated contexts all count.
std::vector<std::uint32_t> counted_rules(const RuleSet &grammar, Budget &budget) {
  std::vector<std::uint32_t> counted = grammar.rule_representatives(budget);
  std::map<std::uint32_t, std::set<std::pair<bool, SymbolId>>> negated;
  for (const NegatedContext &context : grammar.negated_contexts()) {
    budget.spend(16);
    negated[context.rule].emplace(context.is_left, context.symbol);
  }
  for (std::uint32_t rule = 0; rule < counted.size(); ++rule) {
    if (counted[rule] != rule && negated[rule] != negated[counted[rule]]) {
      counted[rule] = rule;
    }
  }
  return counted;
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
  warnings.add_each(idle, v1::CODE_DUPLICATE, "duplicate " + kind + "s", [&](const Item *item) {
    const Item &other = items[counted[item->number]];
    const std::string where = other.place.line > 0
                                  ? "the one on line " + std::to_string(other.place.line)
                                  : kind + ' ' + std::to_string(other.number);
    return "the " + kind + ' ' + spell_item(grammar, *item) + " is a duplicate of " + where +
           (other.weight > item->weight ? ", whose higher weight counts" : "") + "; remove it";
  });
}

}  // namespace

void add_dead_parts(const RuleSet &grammar, WarningList &warnings, Budget &budget) {
  const LiveParts live(grammar, budget);
  const Usefulness &usefulness = live.usefulness();
  add_useless_symbols(grammar, usefulness, warnings);
  add_idle_rules(grammar, live, false, warnings);
  if (const auto &markers = grammar.markers()) {
    add_marker_faults(grammar, usefulness, *markers, warnings);
  }
  add_duplicates(grammar, grammar.rules(), counted_rules(grammar, budget), "rule", warnings);
  add_duplicates(grammar, grammar.axioms(), grammar.axiom_representatives(budget), "axiom",
                 warnings);
}

}  // namespace intarsia
