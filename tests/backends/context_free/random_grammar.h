// What the property tests share.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {

// Few symbols and short bodies make empty rules, cycles, duplicates and useless symbols common.
// Each terminal is followed by `stretch - 1` fillers.
inline std::string random_grammar(std::uint32_t seed, std::uint32_t stretch) {
  std::mt19937 random(seed);
  const std::size_t nonterminals = 1 + random() % 4;
  const auto nonterminal = [&] { return std::string{"SABC"[random() % nonterminals], ' '}; };
  const auto terminal = [&] {
    return std::string{"ab"[random() % 2], ' '} + repeat("_", stretch - 1);
  };
  const bool right_recursive = seed % 2 == 0;
  std::string text = "Alphabet -> a b _ ; ";
  for (std::size_t rules = 2 * nonterminals + random() % 4; rules > 0; --rules) {
    text += nonterminal() + "-> ";
    for (int left = std::array{0, 1, 1, 1, 2, 2, 2, 2, 3, 4}[random() % 10]; left > 0; --left) {
      const unsigned tenths = !right_recursive ? 5 : left == 1 ? 7 : 2;
      text += random() % 10 < tenths ? nonterminal() : terminal();
    }
    text += "[0." + std::to_string(1 + random() % 9) + "] ; ";
  }
  return text;
}

template <class T>
void expect_each_once(std::vector<T> found, const std::set<T> &expected) {
  std::ranges::sort(found);
  EXPECT_EQ(found, std::vector<T>(expected.begin(), expected.end()));
}

}  // namespace intarsia::context_free::test
