// The engines that are built on the collapsing chart. chart/chart.h explains how that works.
#pragma once

#include <memory>

#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// For any phrase-structure grammar. As in Plugin::compile, the arguments outlive the engine.
std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar, Budget &budget);

// For any insertion system.
std::unique_ptr<Engine> compile_insertion_system(const RuleSet &grammar, Budget &budget);

}  // namespace intarsia::chart
