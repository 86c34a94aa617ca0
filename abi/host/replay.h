// Carries out a derivation, a step at a time, trusting none of it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

// Whatever does not fit throws a Failure with the status INTARSIA_BAD_DERIVATION.
class Replay {
 public:
  Replay(const RuleSet &grammar, std::uint32_t axiom);

  // Rewrites the form, and gives the rule.
  const Rule &apply(std::uint32_t rule, std::size_t position);

  // Checks that the form is now the sentence.
  void expect(Symbols sentence);

  // The current form.
  [[nodiscard]] std::size_t size() const { return left_.size() + right_.size(); }
  [[nodiscard]] SymbolId operator[](std::size_t position) const {
    return position < left_.size() ? left_[position] : right_[size() - 1 - position];
  }

 private:
  void move_cursor(std::size_t position);

  // The form is `left_`, then `right_` backwards. The cursor between them follows the steps, so a
  // step costs its rule's length and its distance from the step before.
  const RuleSet &grammar_;
  std::vector<SymbolId> left_;
  std::vector<SymbolId> right_;
  std::size_t steps_ = 0;
};

}  // namespace intarsia
