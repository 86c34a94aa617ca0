#include "abi/scan/scan_plan.h"

#include <algorithm>

#include "abi/notation/builder/grammar_message.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/classify.h"

namespace intarsia {

std::vector<ScanPlan::Offer> ScanPlan::offers_for(const RuleSet &grammar,
                                                  std::shared_ptr<const TextContexts> contexts,
                                                  v1::Grammar &message, Budget &budget) {
  std::vector<Offer> offers(1);
  ScanPlan plan;
  plan.grammar_ = &grammar;
  plan.lexicon_ = std::make_shared<const Lexicon>(grammar, budget, !contexts->empty());
  if (!contexts->empty()) {
    for (const bool is_left : {false, true}) {
      plan.context_rules_[is_left ? 1 : 0] =
          std::make_shared<const ContextRules>(grammar, *contexts, *plan.lexicon_, is_left, budget);
    }
  }
  plan.contexts_ = std::move(contexts);
  plan.is_weighted_ = has_weights(grammar);
  for (const Lexicon::PatternTerminal &pattern : plan.lexicon_->patterns()) {
    message.mutable_symbols(static_cast<int>(pattern.id))->set_lazy(pattern.is_lazy);
  }
  // An engine gets readings, and so need not know how they are found. An older one could not.
  message.set_split(message.split() == v1::SPLIT_TOKENS ? v1::SPLIT_TEXT : message.split());
  message.clear_keep_newlines();
  message.clear_skip();
  for (const Action &action : grammar.actions()) {
    message.mutable_rules(static_cast<int>(action.rule))->clear_value();
    message.mutable_rules(static_cast<int>(action.rule))->clear_guard();
  }
  offers.front().plan = plan;
  offers.front().engine_grammar = encode_grammar(message, budget);
  if (plan.contexts_->empty()) {
    plan.alphabet_ = Alphabet::of(grammar, *plan.lexicon_, message, budget);
  }
  if (plan.alphabet_) {
    plan.is_weighted_ |= std::ranges::any_of(grammar.symbols(), &Symbol::any);
    offers.emplace(offers.begin())->plan = std::move(plan);
    offers.front().engine_grammar = encode_grammar(message, budget);
  }
  return offers;
}

}  // namespace intarsia
