// The truth about small grammars, by exhaustive rewriting. It shares no code with any engine.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::test {

// Here and in the other helpers, a sentence is its tokens joined by single spaces.

// Every sentence of at most `max_length` tokens, markers left as tokens. Exact for context-free
// grammars and for those that a FormGraph can search; it throws for any other.
std::set<std::string> language(const v1::Grammar &grammar, std::size_t max_length);

// Every string of at most `max_length` of the grammar's terminals, shortest first.
std::vector<std::string> all_sentences(const v1::Grammar &grammar, std::size_t max_length);

// The sentence that a derivation ends in, or nothing if a step does not fit or it ends in a
// nonterminal.
std::optional<std::string> replay(const v1::Grammar &grammar, const v1::Derivation &derivation);

// That of a derivation's axiom and rules together.
double log_weight_of_rules(const v1::Grammar &grammar, const v1::Derivation &derivation);

}  // namespace intarsia::test
