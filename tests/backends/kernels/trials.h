// Sentences and lattices to try a kernel on, with the oracle's answers.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/lattice.h"
#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {

struct KernelTrial {
  std::vector<Reading> readings;  // sorted
  std::uint32_t length = 0;
  std::optional<Sentence> tokens;  // if it is to be given as plain tokens

  // Over all of its paths.
  bool accepted = false;
  std::optional<std::uint64_t> count = 0;  // absent if infinite
  double best = -std::numeric_limits<double>::infinity();

  // Calls `run` with the tokens or else the lattice, which then stays in the harness.
  template <class Run>
  auto give(Harness &harness, Run run) const {
    harness.readings = readings;
    harness.lattice.assign(harness.readings, length);
    return tokens ? run(Symbols(*tokens)) : run(harness.lattice);
  }

  // That of the only derivation recorded, unless it is no leftmost one of the trial last given.
  [[nodiscard]] std::optional<double> weight_of(const Recording &recording,
                                                const Harness &harness) const;
};

// Over the terminals a and b. No cycle of the grammar may gain weight.
std::vector<KernelTrial> kernel_trials(const Harness &harness, std::uint32_t seed);

// So many words of one letter, each after a space. The count is also the seed.
std::string random_words(std::string_view letters, std::uint32_t count);

// As the kernels take a grammar.
Cfg useful_part(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::context_free::test
