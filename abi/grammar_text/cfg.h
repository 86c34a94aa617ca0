// A plain context-free grammar, and the constructions that lead to one.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

struct CfgRule {
  SymbolId head = 0;
  std::vector<SymbolId> body;
};

// It has the symbols of the grammar that it came from, under their numbers, and then its own. The
// names of those are only suggestions, and need not differ.
struct Cfg {
  explicit Cfg(const RuleSet &origin);

  SymbolId add_nonterminal(std::string name);

  // Throws a Failure if the grammar outgrows the limits.
  void add_rule(SymbolId head, std::vector<SymbolId> body);

  std::string source;
  std::vector<Symbol> symbols;
  std::vector<CfgRule> rules;
  SymbolId start = 0;
  std::size_t symbols_added = 0;  // to bodies, ever
};

// For an insertion system whose contexts have at most one symbol. Markers are not considered. Only
// the start symbol may get an empty rule, and it is on no right side.
Cfg insertions_to_cfg(const RuleSet &grammar);

// Makes the language { w : begin w end was in the language }, and drops the rules that are then of
// no use. It adds no empty rule but for the start symbol.
void strip_markers(Cfg &grammar, Markers markers);

// The start of a name, with `_` and the hexadecimal code point for each character that NLTK does
// not allow in a nonterminal: PRP_24 for PRP$.
std::string nltk_likeness(std::string_view name);

// In the syntax of nltk.CFG.fromstring. Throws a Failure for a terminal that it cannot hold.
std::string write_nltk(const Cfg &grammar);

}  // namespace intarsia
