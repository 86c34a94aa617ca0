// The grammars that a plugin is tried on. It may refuse any; it must be right on those it takes.
#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "tests/support/test_parser.h"

namespace intarsia::test {

inline constexpr std::size_t kSampleLength = 5;

struct Sample {
  std::string text;
  std::unique_ptr<TestParser> parser;  // on the plugin under test
  std::vector<std::string> sentences;  // every string of its terminals, up to kSampleLength
  std::set<std::string> language;      // those that it derives
};

// Random grammars of every class, some with the empty sentence, and some outside every class.
const std::vector<std::string> &offered_grammars();

// Those that the plugin takes and the oracle can judge.
const std::vector<Sample> &samples();

// Grammars of several classes that derive `a a … a`, of any length from two.
const std::vector<std::string> &endless_grammars();

// One of those, with that many more rules of its class, each with a terminal of its own.
std::string enlarged(std::string endless_grammar, std::size_t rules);

}  // namespace intarsia::test
