// What makes a Grammar message a grammar.
#pragma once

#include <cstddef>
#include <string>

#include "proto/base/budget.h"

namespace intarsia {

namespace v1 {
class Grammar;
}

// Throws a Failure if a grammar with so many symbols, rules and axioms is over a limit.
void check_counts(std::size_t symbols, std::size_t rules, std::size_t axioms,
                  const std::string &file = {});

// Throws a Failure for the first index out of range, bad weight, limit passed or mixture of the two
// kinds. The encoding and uniqueness of names need Unicode tables, and are left to the host.
void validate(const v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
