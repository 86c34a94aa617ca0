// Shows a chart as a graph whose paths spell forms.
#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>

#include "backends/engines/collapsing_chart/chart/read_out.h"

namespace intarsia::chart {
namespace {

// The end mark is not shown: paths end at the vertex that has no other edge, the first one made.
constexpr Vertex kLast = kEnd + 1;

std::string_view shown_name(const RuleSet &grammar, SymbolId symbol) {
  return symbol == grammar.unknown_token() ? std::string_view("?") : grammar.name(symbol);
}

void report_readings(const Input &input, const RuleSet &grammar, Answer &answer) {
  for (std::uint32_t i = 0; i < input.size(); ++i) {
    answer.add_edge(input[i].from, input[i].to, shown_name(grammar, input[i].terminal));
  }
  answer.set_chart(ChartKind::kForms, input.length() + 1);
}

// The vertices that the root reaches. The first is where forms begin when read from left to right.
Vec<Vertex> reached_vertices(const Chart &chart, Budget &budget) {
  Vec<bool> is_reached(chart.vertices().size(), false, &budget);
  Vec<Vertex> reached(1, chart.root(), &budget);
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Edge edge : chart.vertices().edges(reached[i])) {
      budget.spend();
      const Vertex target = edge.target == kEnd ? kLast : edge.target;
      if (!is_reached[target] && target != chart.root()) {
        is_reached[target] = true;
        reached.push_back(target);
      }
    }
  }
  if (chart.labels().is_mirrored()) {
    std::ranges::sort(reached);
  }
  return reached;
}

}  // namespace

void report_graph(const Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer) {
  if (chart.root() == kNoPaths) {
    report_readings(chart.labels().input(), grammar, answer);
    return;
  }
  const Vec<Vertex> reached = reached_vertices(chart, budget);
  Vec<std::uint32_t> numbers(chart.vertices().size(), &budget);
  for (std::uint32_t number = 0; number < reached.size(); ++number) {
    numbers[reached[number]] = number;
  }
  const auto add_edge = [&](Vertex from, Vertex to, std::string_view label) {
    const bool turns = chart.labels().is_mirrored();
    answer.add_edge(numbers[turns ? to : from], numbers[turns ? from : to], label);
  };
  for (const Vertex vertex : reached) {
    for (const Edge edge : chart.vertices().edges(vertex)) {
      const SymbolId symbol = chart.labels()[edge.label].symbol;
      if (symbol != kEndMark) {
        add_edge(vertex, edge.target, shown_name(grammar, symbol));
      } else if (vertex != kLast) {
        add_edge(vertex, kLast, "ε");  // A form ends here, as when its last token was inserted.
      }
    }
  }
  answer.set_chart(ChartKind::kForms, reached.size());
}

}  // namespace intarsia::chart
