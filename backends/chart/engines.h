// The engines that are built on the collapsing chart. chart.h explains how that works.
#pragma once

#include <memory>

#include "backends/common/engine.h"
#include "proto/model/rule_set.h"

namespace intarsia::chart {

// For a phrase-structure grammar that is context-free, or has no rule that shortens.
std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar);

// For any insertion system.
std::unique_ptr<Engine> compile_insertion_system(const RuleSet &grammar);

}  // namespace intarsia::chart
