// The engines that are built on the collapsing chart. chart.h explains how that works.
#pragma once

#include <memory>

#include "backends/sdk/engine.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// For a phrase-structure grammar that has no rule that shortens.
std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar);

// For any insertion system.
std::unique_ptr<Engine> compile_insertion_system(const RuleSet &grammar);

}  // namespace intarsia::chart
