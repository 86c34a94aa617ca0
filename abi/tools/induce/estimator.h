// A way to read trees as derivations, and to weigh the rules that they use.
#pragma once

#include <cstddef>

#include "abi/tools/induce/dependency_tree.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Estimator {
 public:
  virtual ~Estimator() = default;

  [[nodiscard]] virtual bool needs_projective_trees() const = 0;

  // `tokens` is the sentence between its markers, so that a word's number is its index.
  virtual void add(const DependencyTree &tree, Symbols tokens) = 0;

  // Adds the axioms and rules, in the order of their symbols' names, to a grammar that has those
  // symbols and the markers. What they take up is added to `memory`.
  virtual void write(v1::Grammar &grammar, Charge &memory) const = 0;

 protected:
  // As a message, and then as bytes.
  static constexpr std::size_t bytes_of_rule(std::size_t symbols) { return 256 + 16 * symbols; }
};

}  // namespace intarsia
