// Grammars as their writer sees them, over the letters a and b: trees of expressions that owe
// nothing to the library's lowering.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace intarsia::order {

// Plain tokens have the two letters for terminals, and no others.
enum class Style : std::uint8_t { kTokens, kWords, kText, kRaw, kAbnf };

struct Terminal {
  std::string_view spelling;
  std::string_view letters;  // a string, or for a class its members
  std::size_t most = 0;      // of a class: how many of them it matches in a row
  bool lazy = false;

  [[nodiscard]] bool matches(std::string_view stretch) const;
};

inline constexpr std::size_t kMany = std::numeric_limits<std::size_t>::max();

struct Written {  // NOLINT(misc-no-recursion): it is a few levels deep.
  enum class Kind : std::uint8_t { kTerminal, kName, kSequence, kChoice, kRepeat };

  Kind kind = Kind::kSequence;
  std::size_t index = 0;  // of a terminal or a name
  std::vector<Written> parts;
  std::size_t min = 1;
  std::size_t max = 1;
  double weight = 1;  // of a sequence
};

struct WrittenGrammar {
  // Empty rules, left recursion, cycles and ties are all common. It has none of the operators that
  // merge with those around them, for which lowering.h gives the order.
  WrittenGrammar(Style its_style, std::uint32_t seed);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::size_t rules_before(std::size_t name) const;

  // A string that is often in the language, with names nested to about that depth.
  [[nodiscard]] std::string sentence(int depth, std::mt19937 &random) const;

  // Such strings, short enough for the oracle.
  [[nodiscard]] std::vector<std::string> sentences(std::mt19937 &random) const;

  Style style;
  std::vector<Terminal> terminals;
  std::vector<Written> names;  // a choice of sequences for each; the first is the start symbol
};

}  // namespace intarsia::order
