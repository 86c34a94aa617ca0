// How a grammar's sentences are scanned. It is settled when the grammar is compiled, since it
// decides which grammar the engine gets.
//
//   by name      each piece is looked up as a terminal    where the Lexicon is plain
//   by classes   each character is a token (alphabet.h)   for most grammars over raw text
//   by readings  every match is found (scanner.h)         for all the rest
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "abi/scan/alphabet.h"
#include "abi/scan/context_chart.h"
#include "abi/scan/lexicon.h"

namespace intarsia {

// Immutable, and shared between threads. Only this folder looks inside.
class ScanPlan {
 public:
  struct Offer;

  // The plans for a grammar, quickest first. A backend may refuse the engine's grammar of any but
  // the last, which is `message` as it came but for how it is scanned. The grammar outlives them,
  // and the message is spoilt.
  static std::vector<Offer> offers_for(const RuleSet &grammar,
                                       std::shared_ptr<const TextContexts> contexts,
                                       v1::Grammar &message, Budget &budget);

  [[nodiscard]] const RuleSet &grammar() const { return *grammar_; }

  [[nodiscard]] const Lexicon &lexicon() const { return *lexicon_; }
  [[nodiscard]] const Alphabet *alphabet() const { return alphabet_ ? &*alphabet_ : nullptr; }

  // They have been taken out of the grammar. Only if there are any has it the second.
  [[nodiscard]] const TextContexts &contexts() const { return *contexts_; }
  [[nodiscard]] const ContextRules &context_rules(bool is_left) const {
    return *context_rules_[is_left ? 1 : 0];
  }

  // These two are of the engine's grammar.
  [[nodiscard]] std::size_t rule_count() const {
    return alphabet_ ? alphabet_->rule_count() : grammar_->rules().size();
  }
  [[nodiscard]] bool is_weighted() const { return is_weighted_; }

 private:
  const RuleSet *grammar_ = nullptr;
  std::shared_ptr<const Lexicon> lexicon_;
  std::shared_ptr<const TextContexts> contexts_;
  std::array<std::shared_ptr<const ContextRules>, 2> context_rules_;
  std::optional<Alphabet> alphabet_;
  bool is_weighted_ = false;
};

struct ScanPlan::Offer {
  ScanPlan plan;
  std::string engine_grammar;  // a v1.Grammar
};

}  // namespace intarsia
