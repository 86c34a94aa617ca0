#include "backends/engines/gap_table/table_chart.h"

#include <cstdint>
#include <string>
#include <utility>

#include "proto/base/groups.h"
#include "proto/base/metered_sort.h"
#include "proto/grammar/quote.h"

namespace intarsia::gap_table {

void report_chart(const RuleSet &grammar, const Table &table, GapForest &forest, Budget &budget,
                  Answer &answer) {
  const Positions &positions = table.positions();
  const Groups<Position> ending_at(positions.length() + std::size_t{1}, budget, [&](auto add) {
    for (Position i = 1; i < positions.last(); ++i) {
      add(positions.to(i), i);
    }
  });
  const auto label = [&](Position i, Position j) {
    return positions.are_neighbours(i, j) ? std::string()
                                          : quote(grammar, forest.rule_in_cell(i, j).replacement());
  };

  answer.set_chart(ChartKind::kGapTable, positions.length());
  Vec<std::uint32_t> seen_from(positions.length(), 0, &budget);  // by the gap's other end
  Vec<Cell> cells(&budget);
  for (std::uint32_t vertex = 1; vertex < positions.length(); ++vertex) {
    cells.clear();
    for (const Position i : ending_at[vertex]) {
      table.for_each_cell(i, [&](Position j) {
        if (j < positions.last() && std::exchange(seen_from[positions.from(j)], vertex) != vertex) {
          cells.push_back({i, j});
        }
      });
    }
    metered_sort(cells, budget, &Cell::j);
    for (const auto [i, j] : cells) {
      answer.add_edge(vertex - 1, positions.from(j), label(i, j));
    }
  }
}

}  // namespace intarsia::gap_table
