// The sentences found so far, kept as the bytes of a v1.Generated. They count against the budget,
// and once a limit is reached nothing is left to do but copy them out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

class SentenceList {
 public:
  SentenceList(const RuleSet &grammar, Budget &budget)
      : grammar_(grammar), budget_(budget), bytes_(&budget) {}

  // If it throws, the earlier sentences are whole.
  void add(Symbols sentence);

  [[nodiscard]] std::uint64_t count() const { return count_; }
  [[nodiscard]] std::string_view bytes() const {
    return {reinterpret_cast<const char *>(bytes_.data()), bytes_.size()};
  }

 private:
  const RuleSet &grammar_;
  Budget &budget_;
  Vec<std::uint8_t> bytes_;
  std::uint64_t count_ = 0;
};

}  // namespace intarsia::generate
