// What a chart can tell beyond its verdict.
#pragma once

#include <cstddef>

#include "backends/chart/chart.h"
#include "backends/common/engine.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::chart {

// Builds the chart of an accepted sentence with its history, and gives derivations that differ in
// more than the order of their steps. It always finds one. If it finds fewer than `limit` it throws
// Unavailable, because its search is not exhaustive.
void report_derivations(Chart &chart, std::size_t limit, Budget &budget, Answer &answer);

// Gives the vertices and edges that the root of a built chart reaches. The root is vertex 0.
void report_graph(const Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer);

}  // namespace intarsia::chart
