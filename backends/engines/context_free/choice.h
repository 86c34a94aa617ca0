// The whole Engine for a context-free grammar. It gives each sentence to the first of these that
// can answer what will be asked:
//
//   lr/lr_kernel.h    where few LR parsers are alive at a time: a verdict, one parse or the best
//   cky/cky_kernel.h  the best parse of a short sentence under a weighted grammar
//   context_free.h    everything, by short/ where that suits and otherwise by earley/
//
// An extra that the kernel at hand does not have makes the general parser run then. Which of
// several parses is given depends on the grammar, the sentence and the goal alone.
#pragma once

#include <memory>

#include "backends/sdk/engine.h"

namespace intarsia::context_free {

// The grammar and the budget outlive the result.
std::unique_ptr<Engine> compile_engine(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::context_free
