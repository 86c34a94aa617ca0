// The readings that came with a sentence, as matches of the grammar's terminals.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "abi/input/given_sentence.h"
#include "abi/scan/match_finder.h"

namespace intarsia {

class GivenMatches {
 public:
  explicit GivenMatches(Budget &budget) : budget_(budget), places_(&budget), matches_(&budget) {}

  void clear() {
    places_.clear();
    matches_.clear();
  }

  // A reading whose name is no terminal is left out.
  void assign(const GivenSentence &given, Extents pieces, const RuleSet &grammar,
              const Lexicon &lexicon);

  [[nodiscard]] std::span<const Match> at(std::uint32_t place) const {
    const auto own = std::ranges::equal_range(places_, place);
    return std::span(matches_).subspan(own.begin() - places_.begin(), own.size());
  }

 private:
  Budget &budget_;
  Vec<std::uint32_t> places_;  // in order
  Vec<Match> matches_;
};

}  // namespace intarsia
