// A derivation beside the sentence that it should derive: all that a tree is made from.
#pragma once

#include <cstdint>
#include <string_view>

#include "abi/scan/own_steps.h"
#include "abi/text/splitter.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

inline constexpr double kWeightOfAny = 0.01;

// The host marks a reading that came with the sentence in the field that backends ignore.
inline bool is_given(const Reading &reading) { return reading.reserved != 0; }
inline Reading as_given(Reading reading) {
  reading.reserved = 1;
  return reading;
}

// What the terminals of a derivation must spell.
struct Yield {
  std::string_view text;
  Extents pieces;  // with the markers; a plain sentence has them only if offsets are wanted

  // Whether each piece is read as the terminal of its name. If not, `ends` gives the path.
  bool is_plain = true;
  Ends ends;

  // The terminals of the path, if it is the only one. Otherwise it may take any of the readings.
  Symbols tokens;
  Readings readings;  // sorted
};

struct Parse {
  const RuleSet &grammar;
  Yield yield;
  std::uint32_t axiom;
  OwnSteps steps;
};

}  // namespace intarsia
