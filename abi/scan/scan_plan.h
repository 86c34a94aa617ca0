// How a grammar's sentences are scanned. It is settled when the grammar is compiled, since it
// decides which grammar the engine gets.
//
//   by name      each piece is looked up as a terminal    where the Lexicon is plain
//   by classes   each character is a token (alphabet.h)   for most grammars over raw text
//   by readings  every match is found (scanner.h)         for all the rest
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "abi/scan/alphabet.h"
#include "abi/scan/lexicon.h"

namespace intarsia {

// Immutable, and shared between threads. Only a Sentence looks inside.
class ScanPlan {
 public:
  struct Offer;

  // The plans for a grammar, quickest first. A backend may refuse the engine's grammar of any but
  // the last, which is `message` as it came but for how it is scanned. The grammar outlives them,
  // and the message is spoilt.
  static std::vector<Offer> offers_for(const RuleSet &grammar, v1::Grammar &message,
                                       Budget &budget);

  [[nodiscard]] const RuleSet &grammar() const { return *grammar_; }

  // These two are of the engine's grammar.
  [[nodiscard]] std::size_t rule_count() const {
    return alphabet_ ? alphabet_->rule_count() : grammar_->rules().size();
  }
  [[nodiscard]] bool is_weighted() const { return is_weighted_; }

 private:
  friend class Sentence;

  const RuleSet *grammar_ = nullptr;
  std::shared_ptr<const Lexicon> lexicon_;
  std::optional<Alphabet> alphabet_;
  bool is_weighted_ = false;
};

struct ScanPlan::Offer {
  ScanPlan plan;
  std::string engine_grammar;  // a v1.Grammar
};

}  // namespace intarsia
