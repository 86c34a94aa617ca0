#include "abi/notation/write/to_cfg.h"

#include "proto/base/input_limits.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/quote.h"
#include "proto/grammar/transforms.h"

namespace intarsia {
namespace {

// Why no context-free grammar is made for one with this rule, or null.
const char *obstacle_to_cfg(const RuleSet &grammar, const Rule &rule) {
  if (grammar.is_insertion_system()) {
    return rule.left_size > 1 || rule.right_size > 1 ? "has a context of several symbols" : nullptr;
  }
  if (rule.has_context()) {
    return "has a context";
  }
  return rule.before.size() > 1 ? "rewrites several symbols" : nullptr;
}

Cfg to_cfg(const RuleSet &grammar, Budget &budget) {
  for (const Rule &rule : grammar.rules()) {
    if (const char *obstacle = obstacle_to_cfg(grammar, rule)) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "the rule " + quote(grammar, rule) + ' ' + obstacle +
                        ", so the language need not be context-free; only a context-free grammar "
                        "or an insertion system with contexts of at most one symbol converts",
                    rule.place, grammar.source());
    }
  }
  return grammar.is_insertion_system()
             ? insertions_to_cfg(grammar, budget)
             : drop_contexts(grammar, grammar.distinct_rules(budget), budget);
}

// A rule stands once more for each symbol at that end which may vanish.
void check_size_without_marker(const Cfg &grammar, End end, Budget &budget) {
  const SymbolSet nullable = nullable_symbols(grammar, budget);
  const auto may_vanish = [&](SymbolId id) { return nullable[id]; };
  std::size_t symbols = 0;
  for (const Production &production : grammar.productions) {
    const Symbols body = production.body;
    const auto vanishing =
        end == End::kFront
            ? std::ranges::find_if_not(body, may_vanish) - body.begin()
            : std::find_if_not(body.rbegin(), body.rend(), may_vanish) - body.rbegin();
    symbols += body.size() * (1 + vanishing);
  }
  check_cfg_size(0, symbols, grammar.origin());
}

// Takes a marker off without adding an empty rule, but for the start symbol: a rule with a twin
// that may vanish also stands without it.
void remove_marker(Cfg &grammar, SymbolId marker, End end, Budget &budget) {
  check_size_without_marker(grammar, end, budget);
  const SymbolId twin = strip_marker(grammar, marker, end, budget);
  const SymbolSet nullable = nullable_symbols(grammar, budget);
  for (const Production &old : std::exchange(grammar.productions, Vec<Production>(&budget))) {
    const Symbols body = old.body;
    const bool is_front = end == End::kFront;
    if (old.head >= twin && body.size() > 1 && nullable[is_front ? body.front() : body.back()]) {
      grammar.productions.push_back({old.head, body.subspan(is_front ? 1 : 0, body.size() - 1)});
    }
    if (old.head < twin || !body.empty()) {
      grammar.productions.push_back(old);
    }
  }
  if (nullable[grammar.start]) {
    grammar.add({.head = grammar.start});
  }
  drop_useless(grammar, budget);
  for (const Production &production : grammar.productions) {
    if (production.head >= twin) {
      grammar.set_name(production.head, nltk_likeness(grammar.name(production.head - twin)) +
                                            (end == End::kFront ? "-tail" : "-init"));
    }
  }
}

}  // namespace

void check_cfg_size(std::size_t rules, std::size_t symbols, const RuleSet &origin) {
  if (rules > kMaxRules || symbols > kMaxFileBytes / sizeof(SymbolId)) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the context-free grammar would be over the limit of " +
                      std::to_string(kMaxRules) + " rules or " +
                      std::to_string(kMaxFileBytes / kMebibyte) + " MiB",
                  {}, origin.source());
  }
}

std::pmr::string write_cfg(const RuleSet &grammar, Budget &budget) {
  if (!grammar.actions().empty()) {
    const Rule &rule = grammar.rules()[grammar.actions().front().rule];
    throw Failure(INTARSIA_UNSUPPORTED,
                  "NLTK's syntax cannot hold the value or guard of the rule " +
                      quote(grammar, rule) + "; remove each `=>`, or convert to text",
                  rule.place, grammar.source());
  }
  if (!grammar.negated_contexts().empty()) {
    const Rule &rule = grammar.rules()[grammar.negated_contexts().front().rule];
    throw Failure(INTARSIA_UNSUPPORTED,
                  "NLTK's syntax cannot hold the negated context of the rule " +
                      quote(grammar, rule) + "; remove each `![…]`, or convert to text",
                  rule.place, grammar.source());
  }
  Cfg cfg = to_cfg(grammar, budget);
  if (const auto &markers = grammar.markers()) {
    const std::string start(cfg.name(cfg.start));
    remove_marker(cfg, markers->begin, End::kFront, budget);
    remove_marker(cfg, markers->end, End::kBack, budget);
    cfg.set_name(cfg.start, start);
  }
  check_cfg_size(cfg.productions.size(), 0, grammar);
  return write_nltk(cfg, budget);
}

}  // namespace intarsia
