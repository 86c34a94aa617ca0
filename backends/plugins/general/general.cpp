// The backend for every grammar. Where rules shorten forms, a sentence may be undecided.
#include <memory>

#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/context_free/choice.h"
#include "backends/sdk/plugin.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

std::unique_ptr<Engine> compile_general(const RuleSet &grammar, Budget &budget) {
  if (grammar.is_insertion_system()) {
    return chart::compile_insertion_system(grammar, budget);
  }
  return is_context_free(grammar) ? context_free::compile_engine(grammar, budget)
                                  : chart::compile_phrase_grammar(grammar, budget);
}

constexpr Plugin kPlugin{
    .name = "general",
    .summary = "any grammar or insertion system; where rules shorten, a sentence may be undecided",
    .rank = 10,
    .takes_lattices = true,
    .compile = compile_general,
};

}  // namespace
}  // namespace intarsia

INTARSIA_PLUGIN(intarsia::kPlugin)
