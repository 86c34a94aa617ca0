// How many parses each short sentence has and what the best of them weigh, by exhaustive search.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <map>
#include <string>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

// A set of parses, in a semiring: `+=` unites two sets, and `*` pairs each of one with each of the
// other.
struct Parses {
  static constexpr std::size_t kRanked = 3;

  static Parses one(double log_weight) { return {1, {log_weight, -kInfinity, -kInfinity}}; }

  Parses &operator+=(const Parses &others);
  friend Parses operator*(const Parses &heads, const Parses &tails);
  friend bool operator==(const Parses &, const Parses &) = default;

  double count = 0;                                                         // may be infinite
  std::array<double, kRanked> best = {-kInfinity, -kInfinity, -kInfinity};  // log weights, falling
};

// For each sentence of at most `max_length` tokens. A parse says which rule rewrites which
// occurrences of symbols, or first fills which gap, and some order of its steps must meet every
// context at its time. Orders are not counted.
//
// It takes the grammars that `language` takes. One with a cycle must have no weight over 1.
std::map<std::string, Parses> parses(const v1::Grammar &grammar, std::size_t max_length);

// The two ways in which that is done. The first is for context-free grammars, and the second for
// those that a FormGraph can search.
std::map<std::string, Parses> parses_by_height(const v1::Grammar &grammar, std::size_t max_length);
std::map<std::string, Parses> parses_by_rewriting(const v1::Grammar &grammar,
                                                  std::size_t max_length);

}  // namespace intarsia::test
