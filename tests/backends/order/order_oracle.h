// The best parse by the definition of the order, in the grammar as it was written. It tries every
// alternative over every way to cut a stretch, and keeps the heaviest, and of those the one whose
// choices come first.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/backends/order/written_grammar.h"

namespace intarsia::order {

struct Match {
  std::size_t terminal;
  std::size_t begin;
  std::size_t end;
  double log_weight = 0;
};

std::vector<Match> matches_in(const WrittenGrammar &grammar, std::string_view letters);

struct BestParse {
  double log_weight = 0;
  std::vector<std::size_t> choices;  // from the top and from the left; the lower is preferred
  std::string tree;                  // in the spelling of the two below
  bool has_rival = false;            // of the same weight, so that the order has decided
};

// A node has the number of its rule, and a leaf the number of its letters: "(r0 (r2 1 ) 2 ) ".
inline std::string node(std::size_t rule, const std::string &children) {
  return "(r" + std::to_string(rule) + ' ' + children + ") ";
}
inline std::string leaf(std::size_t length) { return std::to_string(length) + ' '; }

std::optional<BestParse> best_parse(const WrittenGrammar &grammar,
                                    const std::vector<Match> &matches, std::size_t length);

}  // namespace intarsia::order
