// What a chart can tell beyond its verdict and its derivations (tracing.h).
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// Gives the vertices and edges that the root of a built chart reaches. Forms begin at vertex 0.
void report_graph(const Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer);

// Fills a chart's trie anew, with the contexts waived of the rules below a number.
using WaiveContexts = std::function<void(std::uint32_t first_enforced_rule)>;

// For a rejected sentence that is accepted with the contexts of all the suspects waived. Of these
// rule numbers, which rise, gives the first such that waiving those up to it is enough. Gives
// nothing if that costs too much to find.
std::optional<std::uint32_t> find_rule_at_fault(std::span<const std::uint32_t> suspects,
                                                const WaiveContexts &waive_below, Chart &chart,
                                                std::size_t verdict_work);

}  // namespace intarsia::chart
