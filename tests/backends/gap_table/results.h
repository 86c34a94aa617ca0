// Parts of a result in the oracle's terms.
#pragma once

#include <cstdint>
#include <string>

#include "intarsia/v1/result.pb.h"
#include "tests/backends/gap_table/insertion_oracle.h"

namespace intarsia::test {

// Each character as a token.
inline std::string spaced(const std::string &form) {
  std::string sentence;
  for (const char symbol : form) {
    sentence += sentence.empty() ? std::string{symbol} : std::string{' ', symbol};
  }
  return sentence;
}

inline Cells cells_of(const v1::Result &result) {
  Cells cells;
  for (const v1::Edge &edge : result.chart().edges()) {
    cells.emplace(edge.from(), edge.to());
  }
  return cells;
}

inline Steps steps_of(const v1::Derivation &derivation) {
  Steps steps = {derivation.axiom()};
  for (const v1::Step &step : derivation.steps()) {
    steps.insert(steps.end(), {step.rule(), step.position()});
  }
  return steps;
}

// The expected tokens run together, and then the oracle's kEnd if the sentence could end.
inline std::string expected_of(const v1::Result &result) {
  std::string expected;
  for (const std::string &token : result.rejection().expected()) {
    expected += token;
  }
  return result.rejection().end_expected() ? expected + InsertionOracle::kEnd : expected;
}

// Modulo 2^64.
inline std::uint64_t count_of(const v1::Result &result) {
  std::uint64_t count = 0;
  for (const char digit : result.derivation_count()) {
    count = 10 * count + static_cast<std::uint64_t>(digit - '0');
  }
  return count;
}

}  // namespace intarsia::test
