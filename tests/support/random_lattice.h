// Small random lattices, and the truth about them as a sum over their paths.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/grammar.pb.h"
#include "tests/support/parses.h"

namespace intarsia::test {

// At most `max_length` tokens that are no terminals, with weighted readings, no two alike. One path
// spells `sentence`, if that is not empty. Some readings lead nowhere, and some begin nowhere.
// The grammar must have a symbol.
v1::Sentence random_lattice(const v1::Grammar &grammar, const std::string &sentence,
                            std::size_t max_length, std::uint32_t seed);

struct Path {
  std::string sentence;
  double log_weight = 0;
};

// Those that lead from the first token to the last by the readings alone.
std::vector<Path> paths_of(const v1::Sentence &lattice);

// `of_sentences` is what `parses` gives for a length that is no less than the lattice's.
Parses parses_of(const v1::Sentence &lattice, const std::map<std::string, Parses> &of_sentences);

// For a failing test to show: "3 tokens: 0-2 a 0.5, 2-3 b 1".
std::string describe(const v1::Sentence &lattice);

}  // namespace intarsia::test
