// The trees of a v1.Result that may come from anywhere.
#pragma once

#include <string>
#include <vector>

#include "abi/tree/derivation_tree.h"
#include "abi/tree/evaluator.h"

namespace intarsia::v1 {
class Result;
}

namespace intarsia::render {

// A result to draw, whose indices and offsets are in range.
class Subject {
 public:
  // All four outlive it. Only values need the last.
  Subject(const RuleSet &its_grammar, const v1::Result &its_result, Budget &its_budget,
          const Evaluator *its_evaluator = nullptr)
      : grammar(its_grammar), result(its_result), budget(its_budget), evaluator(its_evaluator) {}

  // Whether a terminal of it is anything but a token under its own name.
  [[nodiscard]] bool has_readings() const;

  // Result.text or, if there is none, the tokens joined by single spaces; and the tokens in it.
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] Extents pieces() const;

  const RuleSet &grammar;
  const v1::Result &result;
  Budget &budget;
  const Evaluator *evaluator;

 private:
  void lay_out() const;

  mutable std::string joined_;
  mutable std::vector<Extent> pieces_;
};

// One derivation, carried out. Its memory counts against the budget for as long as it lives.
struct Replayed {
  // Throws a Failure unless the derivation derives the result's tokens.
  Replayed(const Subject &subject, int derivation);

  Charge charge;
  std::uint32_t axiom;
  std::vector<intarsia_step> steps;
  DerivationTree tree;
};

}  // namespace intarsia::render
