// The context-free engine: a whole Engine for a context-free grammar, and a filter for wider ones.
//
// It takes any productions: empty bodies, unit cycles, left and right recursion, useless symbols.
// recognizer.h explains how it works.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "backends/common/engine.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::context_free {

// The rewriting `head -> body` of one nonterminal.
struct Production {
  SymbolId head = 0;
  Symbols body;
  std::uint32_t rule = 0;  // the number that a derivation's step gives for it
  double weight = 1;
  bool conditional = false;  // stands for a rule whose contexts have been dropped
};

// A production for each rule, in order. Every rule must rewrite one nonterminal.
std::vector<Production> drop_contexts(const RuleSet &grammar);

// A symbol that derives the tokens from `begin` up to `end`.
struct Constituent {
  SymbolId symbol;
  std::uint32_t begin;
  std::uint32_t end;
};

// A production, by its index in the list that was compiled, whose body derives those tokens.
struct Use {
  std::uint32_t production;
  std::uint32_t begin;
  std::uint32_t end;
};

// What the complete parses of a sentence are made of. Each entry is there once, in no set order.
struct Parts {
  explicit Parts(Budget &budget) : constituents(&budget), uses(&budget) {}

  Vec<Constituent> constituents;  // of nonterminals only
  Vec<Use> uses;
  bool conditional = false;  // whether any of the uses is of a conditional production
};

// Its verdict and its extras treat a conditional production like any other.
class Parser : public Workspace {
 public:
  // For an accepted sentence. Valid until the next call of `recognize`.
  virtual const Parts &parts() = 0;

  // About how many links `parts` would have to make and follow.
  [[nodiscard]] virtual std::size_t link_count() const = 0;

  // For a rejected sentence: what `explain` would answer.
  virtual Rejection rejection() = 0;
};

class Grammar : public Engine {
 public:
  [[nodiscard]] virtual std::unique_ptr<Parser> new_parser(Budget &budget) const = 0;

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const final {
    return new_parser(budget);
  }
};

// Compiles productions over the symbols of `grammar`, which must outlive the result; the
// productions need not. Numbers above `grammar.unknown_token()` are further nonterminals of the
// caller's own, which a chart leaves out.
//
// Of productions with one head and one body only one counts: an unconditional one if there is any,
// then the heaviest, then the first.
std::unique_ptr<Grammar> compile(const RuleSet &grammar, std::span<const Production> productions,
                                 SymbolId start);

// Compiles a phrase-structure grammar with its contexts dropped.
std::unique_ptr<Grammar> compile(const RuleSet &grammar);

}  // namespace intarsia::context_free
