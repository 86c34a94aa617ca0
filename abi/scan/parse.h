// A derivation beside the sentence that it should derive: all that a tree is made from.
#pragma once

#include <cstdint>
#include <string_view>

#include "abi/scan/own_steps.h"
#include "abi/scan/readings.h"
#include "abi/text/splitter.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

inline constexpr double kWeightOfAny = 0.01;
inline constexpr double kWeightOfKeyword =
    0.5;  // of a pattern, where a quoted terminal matches too
inline constexpr double kWeightOfSkipped = 0.5;

// What the terminals of a derivation must spell.
struct Yield {
  std::string_view text;

  // What lies between each vertex and the next, markers included, if that is known and wanted.
  Extents pieces;
  std::uint32_t length = 0;  // the last vertex

  // Whether each piece is read as the terminal of its name.
  bool is_plain = false;

  // The terminals of the path, if it is the only one. Otherwise it may take any of the readings.
  Symbols tokens;
  Readings readings;  // sorted
  Extents extents;    // of the readings

  // The path. With none, each of the tokens leads to the next vertex.
  Ends ends;

  double log_weight = 0;  // of what is skipped on every path
};

struct Parse {
  const RuleSet &grammar;
  Yield yield;
  std::uint32_t axiom;
  OwnSteps steps;
};

}  // namespace intarsia
