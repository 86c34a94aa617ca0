// Half decides a sentence whose rules shorten forms, which is all that can be done in general.
//
// The padded chart searches back from the sentence, and the graph of forms on from the start
// symbol. Each may find a derivation, or close and so prove that there is none. A search by
// leftmost steps alone may find one too. They take turns under doubling budgets, up to an amount of
// work that depends only on the sentence's length.
#pragma once

#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/engines/collapsing_chart/search/form_graph.h"
#include "backends/engines/collapsing_chart/search/padded_chart.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

class ShorteningSearch {
 public:
  ShorteningSearch(const PhraseGrammar &grammar, RulesInPlay rules, const Input &input,
                   Budget &budget);

  // Throws LimitReached if neither verdict is proved.
  bool decide();

  // For an accepted sentence.
  void report_derivation(Answer &answer);

 private:
  const PhraseGrammar &grammar_;
  std::size_t length_;
  Budget &budget_;
  FormGraph leftmost_;
  FormGraph forward_;
  PaddedChart backward_;
};

}  // namespace intarsia::chart
