// Reads each projective tree as a derivation, and counts the axioms and insertions that it uses.
//
// The axiom is the root with its dependents, between the markers. Then, breadth first, a word's
// left dependents are one insertion between its current left neighbour and itself, and its right
// dependents likewise. In a projective tree every such form is a subsequence of the sentence.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "abi/tools/induce/dependency_tree.h"
#include "abi/tools/induce/estimator.h"
#include "proto/base/budget.h"
#include "proto/base/sequences.h"

namespace intarsia {

class InsertionCounts final : public Estimator {
 public:
  explicit InsertionCounts(Budget &budget)
      : budget_(budget), axioms_(budget), rules_(budget), gaps_(budget) {}

  [[nodiscard]] bool needs_projective_trees() const override { return true; }
  void add(const DependencyTree &tree, Symbols tokens) override;

  // An axiom weighs its share of the trees. A rule weighs its share of the gaps between its two
  // contexts that arose in any derivation, be they filled or not.
  void write(v1::Grammar &grammar, Charge &memory) const override;

 private:
  // How often each form has come up.
  struct Counts {
    explicit Counts(Budget &budget) : forms(budget), times(&budget) {}

    void add(Symbols form);

    Sequences forms;
    Vec<std::uint32_t> times;  // by the form's number
  };

  void insert(WordNumber left, std::span<const WordNumber> words, WordNumber right, Counts &counts);

  Budget &budget_;
  std::uint32_t trees_ = 0;
  Counts axioms_;
  Counts rules_;  // with a context at each end
  Counts gaps_;

  // The current form of the current tree, as a list linked both ways.
  Symbols tokens_;
  std::vector<WordNumber> previous_;
  std::vector<WordNumber> next_;
  std::vector<SymbolId> form_;
};

}  // namespace intarsia
