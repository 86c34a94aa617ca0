#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"

#include <algorithm>
#include <functional>

#include "backends/engines/context_free/context_free.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/classify.h"

namespace intarsia::chart {
namespace {

std::unique_ptr<Engine> compile_free_rules(const RuleSet &grammar, Budget &budget) {
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  std::erase_if(cfg.productions, std::mem_fn(&Production::conditional));
  return context_free::compile(cfg, budget);
}

}  // namespace

PhraseGrammar::PhraseGrammar(const RuleSet &grammar, Budget &budget)
    : source(grammar),
      erasures(grammar, budget),
      skeleton(Cfg(grammar, budget), grammar.distinct_rules(budget), erasures, budget),
      outline(grammar, budget),
      free_rules(compile_free_rules(grammar, budget)),
      shortens(std::ranges::any_of(grammar.rules(),
                                   [&](const Rule &rule) { return erasures.shortfall(rule) > 0; })),
      has_weights(intarsia::has_weights(grammar)) {}

}  // namespace intarsia::chart
