// Shows a chart as a graph whose paths spell forms.
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/read_out.h"

namespace intarsia::chart {

void report_graph(const Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer) {
  const Vertices &vertices = chart.vertices();
  Vec<std::uint32_t> numbers(vertices.size(), kNone, &budget);
  Vec<Vertex> reached(&budget);
  const auto number = [&](Vertex vertex) {
    if (numbers[vertex] == kNone) {
      numbers[vertex] = static_cast<std::uint32_t>(reached.size());
      reached.push_back(vertex);
    }
    return numbers[vertex];
  };

  // The end mark is not shown: paths end at the vertex that has no other edge, the first one made.
  // If a form can also end elsewhere, as when its last token was inserted, an ε leads there.
  constexpr Vertex kLast = kEnd + 1;
  number(chart.root());
  for (std::uint32_t from = 0; from < reached.size(); ++from) {
    for (const Edge edge : vertices.edges(reached[from])) {
      budget.spend();
      const SymbolId symbol = chart.labels()[edge.label].symbol;
      if (symbol != kEndMark) {
        const bool is_known = symbol != grammar.unknown_token();
        answer.add_edge(from, number(edge.target), is_known ? grammar.name(symbol) : "?");
      } else if (reached[from] != kLast) {
        answer.add_edge(from, number(kLast), "ε");
      }
    }
  }
  answer.set_chart(ChartKind::kForms, reached.size());
}

}  // namespace intarsia::chart
