// The true number of derivations of short sentences, as v1.Result defines it.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

// For each sentence of at most `max_length` tokens; the number may be infinite. Nothing unless the
// grammar is context-free or an insertion system of weight (l, 1, 1), for which it is defined.
std::optional<std::map<std::string, double>> derivation_counts(const v1::Grammar &grammar,
                                                               std::size_t max_length);

}  // namespace intarsia::test
