// Counts, lists and ranks parses one by one, along the paths of a closed graph of forms.
//
// Many paths are one parse, since they differ only in the order of its steps. So a state of the
// search is a set of steps, each named by its rule and the symbols that it rewrites, each of which
// is named by the step that wrote it. The heaviest way on from each form is known beforehand, so
// parses come out heaviest first.
#pragma once

#include <cstddef>

#include "backends/engines/collapsing_chart/search/form_graph.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"

namespace intarsia::chart {

enum class Ranking : std::uint8_t { kByWeight, kShortestFirst };

// As in Workspace. The graph reaches its goal. They throw Unavailable if there are too many states.
void count_by_search(const FormGraph &graph, Budget &budget, Answer &answer);
void list_by_search(const FormGraph &graph, Ranking ranking, std::size_t limit, Budget &budget,
                    Answer &answer);

}  // namespace intarsia::chart
