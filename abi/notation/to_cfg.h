// A context-free grammar for the same language, and its text as NLTK reads it.
#pragma once

#include <string>
#include <string_view>

#include "proto/grammar/cfg.h"

namespace intarsia {

// In the syntax of nltk.CFG.fromstring, without markers. Throws a Failure if there is none.
std::string write_cfg(const RuleSet &grammar);

// For an insertion system whose contexts have at most one symbol. Markers are not considered. Only
// the start symbol may get an empty rule, and it is on no right side.
Cfg insertions_to_cfg(const RuleSet &grammar, Budget &budget);

// The start of a name, with `_` and the hexadecimal code point for each character that NLTK does
// not allow in a nonterminal: PRP_24 for PRP$.
std::string nltk_likeness(std::string_view name);

// Throws a Failure for a terminal that NLTK's syntax cannot hold.
std::string write_nltk(const Cfg &grammar);

}  // namespace intarsia
