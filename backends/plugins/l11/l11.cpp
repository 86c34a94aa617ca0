// Insertion systems of weight (l, 1, 1), as in section 4 of Bel-Enguix, Dömösi and Krassovitskiy.
#include <memory>

#include "backends/engines/gap_table/gap_engine.h"
#include "backends/engines/gap_table/insertion_refusals.h"
#include "backends/sdk/plugin.h"

namespace intarsia {
namespace {

std::unique_ptr<Engine> compile_l11(const RuleSet &grammar, Budget &budget) {
  gap_table::require_insertion_system(grammar);
  gap_table::require_narrow_contexts(grammar, 0);
  return gap_table::compile(grammar, budget);
}

constexpr Plugin kPlugin{
    .name = "l11",
    .summary = "insertion systems with any axioms and contexts of at most one symbol",
    .rank = 30,
    .takes_lattices = true,
    .takes_phrase_grammars = false,
    .compile = compile_l11,
};

}  // namespace
}  // namespace intarsia

INTARSIA_PLUGIN(intarsia::kPlugin)
