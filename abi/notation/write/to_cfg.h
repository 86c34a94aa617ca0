// A context-free grammar for the same language, and its text as NLTK reads it.
#pragma once

#include <string>
#include <string_view>

#include "proto/grammar/cfg.h"

namespace intarsia {

// In the syntax of nltk.CFG.fromstring, without markers. Throws a Failure if there is none.
std::pmr::string write_cfg(const RuleSet &grammar, Budget &budget);

// For an insertion system whose contexts have at most one symbol. Markers are not considered. Only
// the start symbol may get an empty rule, and it is on no right side.
Cfg insertions_to_cfg(const RuleSet &grammar, Budget &budget);

// Throws a Failure if a context-free grammar of this size is over the limits.
void check_cfg_size(std::size_t rules, std::size_t symbols, const RuleSet &origin);

// The start of a name, with `_` and the hexadecimal code point for each character that NLTK does
// not allow in a nonterminal: PRP_24 for PRP$.
std::string nltk_likeness(std::string_view name);

// Throws a Failure for a terminal that NLTK's syntax cannot hold.
std::pmr::string write_nltk(const Cfg &grammar, Budget &budget);

}  // namespace intarsia
