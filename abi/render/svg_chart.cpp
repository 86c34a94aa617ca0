#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "abi/render/svg_figures.h"
#include "abi/render/words.h"

namespace intarsia::render {
namespace {

// Each vertex's place in a row, such that edges lead to the right unless they close a cycle.
std::vector<int> places_in_row(const ChartSketch &graph) {
  std::vector<int> waits_for(graph.vertex_count);
  for (const Arc &arc : graph.arcs) {
    waits_for[arc.to] += arc.from != arc.to ? 1 : 0;
  }
  std::vector<int> places(graph.vertex_count);
  for (int place = 0; place < graph.vertex_count; ++place) {
    const auto next = std::ranges::min_element(waits_for) - waits_for.begin();
    places[next] = place;
    waits_for[next] = 2 * graph.vertex_count;  // more than any other, even once its arcs are gone
    for (const Arc &arc : graph.arcs) {
      waits_for[arc.to] -= arc.from == next ? 1 : 0;
    }
  }
  return places;
}

// Arcs rise from their vertices to a lane above all that they span. A label lies within one gap
// between vertices, which is widened to hold it, so no label meets another or an arc's leg.
class GraphFigure {
 public:
  GraphFigure(const ChartSketch &graph, Canvas &canvas)
      : graph_(graph),
        canvas_(canvas),
        places_(places_in_row(graph)),
        gap_widths_(graph.vertex_count + 1, kLeastGap) {
    route_arcs();
    gap_widths_.front() = std::max(gap_widths_.front() / 2, kRadius);
    for (int place = 0; place < graph.vertex_count; ++place) {
      if (!graph.tokens.empty() && place + 1 < graph.vertex_count) {
        widen(place + 1, text_width(graph.tokens[place]) + kLegRoom);
      }
      x_.push_back((x_.empty() ? 0 : x_.back()) + gap_widths_[place]);
    }
  }

  void draw() {
    for (const Route &route : routes_) {
      if (route.from == route.to) {
        draw_loop(route);
      } else {
        draw_arc(route);
      }
    }
    for (int vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      const int x = x_[places_[vertex]];
      canvas_.box({x - kRadius, row_y_ - kRadius}, 2 * kRadius, 2 * kRadius, kRadius, "wood0");
      canvas_.small_label({x, row_y_}, "", cat(vertex));
      if (!graph_.tokens.empty() && vertex + 1 < graph_.vertex_count) {
        canvas_.label({(x_[vertex] + x_[vertex + 1]) / 2, row_y_}, "token", graph_.tokens[vertex]);
      }
    }
  }

 private:
  static constexpr int kRadius = 12;
  static constexpr int kLeastGap = 48;
  static constexpr int kLegRoom = 2 * kRadius + 14;
  static constexpr int kLaneHeight = 20;
  static constexpr int kLabelColumns = 18;
  static constexpr int kTipColumns = 400;

  // Between places. Gap p lies before place p.
  struct Route {
    int from;
    int to;
    std::string label;
    std::string tip;
    int lane = 0;

    [[nodiscard]] int length() const { return std::abs(to - from); }
    [[nodiscard]] int label_gap() const { return (from + to + 1) / 2; }
  };

  void widen(int gap, int width) { gap_widths_[gap] = std::max(gap_widths_[gap], width); }

  void route_arcs() {
    for (const Arc &arc : graph_.arcs) {
      routes_.push_back(
          {places_[arc.from], places_[arc.to], arc.label(kLabelColumns), arc.label(kTipColumns)});
    }
    std::ranges::sort(routes_, {}, [](const Route &r) { return std::pair(r.length(), r.from); });
    std::vector<int> lanes(gap_widths_.size());  // the highest in use over each gap
    for (Route &route : routes_) {
      widen(route.label_gap(), small_text_width(route.label) + kLegRoom);
      if (route.length() == 0) {
        widen(route.to + 1, small_text_width(route.label) + kLegRoom);
        continue;
      }
      const auto first = lanes.begin() + std::min(route.from, route.to) + 1;
      route.lane = *std::max_element(first, first + route.length()) + 1;
      std::fill_n(first, route.length(), route.lane);
    }
    row_y_ = std::ranges::max(lanes) * kLaneHeight + 2 * kRadius + 6;
  }

  // Arcs leave from one side of a vertex and arrive at the other, so they share no leg.
  void draw_arc(const Route &route) {
    constexpr int kCorner = 8;
    constexpr int kOffCenter = 5;
    const int way = route.to > route.from ? 1 : -1;
    const int from = x_[route.from] + way * kOffCenter;
    const int to = x_[route.to] - way * kOffCenter;
    const int foot = row_y_ - kRadius + 1;
    const int y = foot - 10 - route.lane * kLaneHeight;
    canvas_.path("line",
                 cat("M", from, " ", foot, "V", y + kCorner, "Q", Point{from, y}.text(),
                     Point{from + way * kCorner, y}.text(), "H", to - way * kCorner, "Q",
                     Point{to, y}.text(), Point{to, y + kCorner}.text(), "V", foot - 4),
                 route.tip);
    canvas_.path("tip", cat("M", to, " ", foot, "l-3.5 -8h7z"));
    const Point middle{(x_[route.label_gap() - 1] + x_[route.label_gap()]) / 2, y};
    canvas_.halo(middle, small_text_width(route.label) + 6, 14);
    canvas_.small_label(middle, "symbol", route.label);
  }

  void draw_loop(const Route &route) {
    const int x = x_[route.from];
    canvas_.path("line", cat("M", x - 4, " ", row_y_ + kRadius - 1, "c-12 22 20 22 8 0"),
                 route.tip);
    canvas_.small_label({x, row_y_ + kRadius + 26}, "symbol", route.label);
  }

  const ChartSketch &graph_;
  Canvas &canvas_;
  std::vector<int> places_;
  std::vector<int> gap_widths_;
  std::vector<Route> routes_;
  std::vector<int> x_;  // of each place
  int row_y_ = 0;
};

}  // namespace

void draw_graph(const ChartSketch &graph, Canvas &canvas) { GraphFigure(graph, canvas).draw(); }

// The cell (i, j) is a diamond where the diagonals that rise from tokens i and j meet.
void draw_table(const ChartSketch &table, Canvas &canvas) {
  constexpr int kHalfHeight = 20;
  const int size = table.vertex_count;
  int half_width = 30;
  for (const std::string &token : table.tokens) {
    half_width = std::max(half_width, text_width(token) / 2 + 6);
  }
  const auto center = [&](int from, int to) {
    return Point{(from + to + 1) * half_width, (size - (to - from)) * kHalfHeight};
  };
  const auto diamond = [&](int from, int to) {
    const Point at = center(from, to);
    return cat("M", at.x - half_width, " ", at.y, "l", Point{half_width, -kHalfHeight}.text(),
               Point{half_width, kHalfHeight}.text(), Point{-half_width, kHalfHeight}.text(), "z");
  };

  std::string grid;
  for (int from = 0; from < size; ++from) {
    for (int to = from + 1; to < size; ++to) {
      grid += diamond(from, to);
    }
    const Point foot = center(from, from);
    canvas.label({foot.x, foot.y + 12}, "token", table.tokens[from]);
    canvas.small_label({foot.x, foot.y + 32}, "faint", cat(from));
    canvas.cover({foot.x + half_width, foot.y});
  }
  canvas.path("line grid", grid);
  for (const Arc &cell : table.arcs) {
    canvas.path(cell.to == cell.from + 1 ? "wood0" : "wood1", diamond(cell.from, cell.to),
                cell.labels.front());
    canvas.small_label(center(cell.from, cell.to), "", cat(cell.from, ",", cell.to));
  }
}

}  // namespace intarsia::render
