// Sentences and lattices with the oracle's word on their parses, and the checks against it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/result.pb.h"
#include "tests/support/parses.h"
#include "tests/validation/bare_plugin.h"
#include "tests/validation/samples.h"

namespace intarsia::test {

struct Case {
  const Sample *sample;
  std::string sentence;  // unless it is a lattice
  std::optional<v1::Sentence> lattice;
  Parses truth;

  [[nodiscard]] Input input() const;
  [[nodiscard]] std::string about() const;
  [[nodiscard]] intarsia_verdict verdict() const {
    return truth.count > 0 ? INTARSIA_ACCEPTED : INTARSIA_REJECTED;
  }
};

// Every short sentence of the sample's language, and some other strings.
std::vector<Case> sentence_cases(const Sample &sample);

// Seeded random lattices, about half of them accepted.
std::vector<Case> lattice_cases(const Sample &sample);

double count_in(const v1::Result &result);

bool omits(const v1::Result &result, v1::Extra extra);

// The log weight of a derivation's rules and readings, or nothing unless it derives the case.
std::optional<double> replayed_weight(const Case &tried, const v1::Derivation &derivation);

// The result's derivations are distinct and derive the case. They are as many as were asked for and
// exist, unless it has none or owns up to that.
testing::AssertionResult has_derivations(const Case &tried, const v1::Result &result, int wanted,
                                         v1::Extra extra);

// The same for Parses::kRanked of them, whose weights are the oracle's best, in order.
testing::AssertionResult has_the_best(const Case &tried, const v1::Result &result);

inline constexpr double kTolerance = 1e-9;

}  // namespace intarsia::test
