// The weights in grammar text, and the signs that one is missing or written where it does not
// count.
#pragma once

#include <optional>

#include "abi/notation/builder/builder.h"
#include "abi/notation/text/token.h"

namespace intarsia {

class Weights {
 public:
  // Where `may_be_probabilities`, a writer may expect alternatives without a weight to share what
  // the others leave.
  Weights(GrammarBuilder &builder, bool may_be_probabilities, Budget &budget)
      : builder_(builder), may_be_probabilities_(may_be_probabilities), sums_(&budget) {}

  // Gives the number in a weight token. Throws a Failure unless it is a positive number.
  [[nodiscard]] double value(const Token &token) const;

  // Takes each phrase rule, with the token that ends it.
  void note(const DraftRule &rule, const Token &end);

  void warn_of_missing();

 private:
  GrammarBuilder &builder_;
  bool may_be_probabilities_;
  Vec<double> sums_;  // for each symbol, of the weights written on its rules
  std::optional<Place> first_missing_;
  std::optional<Place> first_after_fraction_;
  bool warned_of_comment_ = false;
};

}  // namespace intarsia
