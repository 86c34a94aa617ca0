// The table as a chart over the sentence's pieces, without the boundaries.
#pragma once

#include "backends/engines/gap_table/gap_forest.h"
#include "backends/engines/gap_table/table.h"
#include "backends/sdk/engine.h"

namespace intarsia::gap_table {

// A cell is an edge between the two pieces that touch its gap, labelled with a string that can be
// inserted there first. Of a lattice's cells over the same gap, one stands for all.
void report_chart(const RuleSet &grammar, const Table &table, GapForest &forest, Budget &budget,
                  Answer &answer);

}  // namespace intarsia::gap_table
