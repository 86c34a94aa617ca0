// Simple insertion systems, as section 3 of Bel-Enguix, Dömösi and Krassovitskiy defines them.
#include <algorithm>
#include <memory>
#include <string>

#include "backends/engines/gap_table/gap_engine.h"
#include "backends/engines/gap_table/insertion_refusals.h"
#include "backends/sdk/plugin.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

// An axiom that is written twice counts once.
void require_one_axiom_of_two_symbols(const RuleSet &grammar) {
  const Axiom &first = grammar.axioms().front();
  const auto require = [&](bool holds, const Axiom &axiom, const char *fault) {
    if (!holds) {
      refuse(axiom.place, "the axiom " + quote(grammar, axiom.symbols) + fault +
                              "; a simple system has one axiom, of two symbols");
    }
  };
  for (const Axiom &axiom : grammar.axioms()) {
    require(std::ranges::equal(axiom.symbols, first.symbols), axiom, " is a second one");
  }
  require(first.symbols.size() >= 2, first, " is too short");
  require(first.symbols.size() <= 2, first, " is too long");
}

std::unique_ptr<Engine> compile_simple(const RuleSet &grammar, Budget &budget) {
  gap_table::require_insertion_system(grammar);
  require_one_axiom_of_two_symbols(grammar);
  gap_table::require_narrow_contexts(grammar, 1);
  return gap_table::compile(grammar, budget);
}

constexpr Plugin kPlugin{
    .name = "simple",
    .summary = "insertion systems with one axiom of two symbols and contexts of exactly one symbol",
    .rank = 40,
    .takes_lattices = true,
    .takes_phrase_grammars = false,
    .compile = compile_simple,
};

}  // namespace
}  // namespace intarsia

INTARSIA_PLUGIN(intarsia::kPlugin)
