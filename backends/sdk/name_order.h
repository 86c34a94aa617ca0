// Sorts the terminals that a rejection expects, without comparing a lexicon's names each time.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "proto/grammar/rule_set.h"

namespace intarsia {

class NameOrder {
 public:
  // Each name once, in order.
  struct Sorted {
    std::span<const std::string *const> plain;
    std::span<const std::string *const> patterns;
  };

  // The grammar outlives it.
  explicit NameOrder(const RuleSet &grammar) : grammar_(grammar) {}

  // Valid until the next call.
  Sorted sort(Symbols terminals);

 private:
  void rank_names();

  const RuleSet &grammar_;
  std::vector<std::uint32_t> rank_;         // for each terminal, an index into `names_`
  std::vector<const std::string *> names_;  // the plain ones in order, then the patterns
  std::size_t plain_count_ = 0;
  std::vector<std::uint64_t> present_;  // a bit for each rank; all 0 between calls
  std::vector<const std::string *> sorted_;
};

}  // namespace intarsia
