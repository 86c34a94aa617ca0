// The backend for Aarts's acyclic context-sensitive grammars, and for every context-free grammar.
#include <memory>

#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/collapsing_chart/phrase_refusals.h"
#include "backends/engines/context_free/choice.h"
#include "backends/sdk/plugin.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

std::unique_ptr<Engine> compile_acsg(const RuleSet &grammar, Budget &budget) {
  if (is_context_free(grammar)) {
    return context_free::compile_engine(grammar, budget);
  }
  chart::require_acyclic_context_sensitive(grammar, budget);
  return chart::compile_phrase_grammar(grammar, budget);
}

constexpr Plugin kPlugin{
    .name = "acsg",
    .summary = "context-free grammars, and acyclic context-sensitive grammars",
    .rank = 20,
    .takes_lattices = true,
    .compile = compile_acsg,
};

}  // namespace
}  // namespace intarsia

INTARSIA_PLUGIN(intarsia::kPlugin)
