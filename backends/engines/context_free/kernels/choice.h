// The whole Engine for a context-free grammar.
#pragma once

#include <memory>

#include "backends/sdk/engine.h"

namespace intarsia::context_free {

std::unique_ptr<Engine> compile_engine(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::context_free
