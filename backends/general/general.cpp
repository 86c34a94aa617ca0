// The backend for every grammar whose rules never shorten a form.
#include <memory>

#include "backends/chart/engines.h"
#include "backends/chart/refusals.h"
#include "backends/common/plugin.h"

namespace intarsia {
namespace {

std::unique_ptr<Engine> compile_general(const RuleSet &grammar) {
  if (grammar.is_insertion_system()) {
    return chart::compile_insertion_system(grammar);
  }
  chart::require_no_shortening(grammar);
  return chart::compile_phrase_grammar(grammar);
}

}  // namespace

const Plugin kPlugin{
    .name = "general",
    .summary = "any grammar with no shortening rule, and insertion systems of any weight",
    .rank = 10,
    .compile = compile_general,
};

}  // namespace intarsia
