#include <algorithm>
#include <numeric>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "abi/render/svg_figures.h"
#include "abi/render/typography.h"

namespace intarsia::render {
namespace {

// Each vertex's place in a row. The row fills from the right, each time with the vertex that has
// longest been free of edges to the rest. So edges lead to the right unless they close a cycle, and
// parallel paths interleave, which keeps edges short.
std::vector<int> places_in_row(const ChartSketch &graph) {
  std::vector<int> places(graph.vertex_count);
  std::iota(places.begin(), places.end(), 0);
  if (!graph.tokens.empty()) {
    return places;
  }
  std::vector<int> unplaced = places;
  std::vector<std::pair<int, int>> waits(graph.vertex_count);  // for so many edges, since when
  for (const Arc &arc : graph.arcs) {
    waits[arc.from].first += arc.from != arc.to ? 1 : 0;
  }
  for (int place = graph.vertex_count - 1; place >= 0; --place) {
    const int next = std::ranges::min(unplaced, {}, [&](int vertex) { return waits[vertex]; });
    std::erase(unplaced, next);
    places[next] = place;
    for (const Arc &arc : graph.arcs) {
      if (arc.to == next) {
        waits[arc.from] = {waits[arc.from].first - 1, graph.vertex_count - place};
      }
    }
  }
  return places;
}

// Arcs rise from their vertices to a lane above the arcs that they enclose. A label lies within one
// gap between vertices, which is widened to hold it, so no label meets another or an arc's leg.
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
  static constexpr int kLabelColumns = 28;
  static constexpr int kTipColumns = 400;

  // Between places. Gap p lies before place p.
  struct Route {
    int from;
    int to;
    std::string label;
    std::string tip;
    int lane = 0;  // from 1, once it has one

    [[nodiscard]] int left() const { return std::min(from, to); }
    [[nodiscard]] int right() const { return std::max(from, to); }
    [[nodiscard]] int length() const { return right() - left(); }
    [[nodiscard]] int label_gap() const { return (from + to + 1) / 2; }
  };

  void widen(int gap, int width) { gap_widths_[gap] = std::max(gap_widths_[gap], width); }

  void route_arcs() {
    for (const Arc &arc : graph_.arcs) {
      routes_.push_back(
          {places_[arc.from], places_[arc.to], arc.label(kLabelColumns), arc.label(kTipColumns)});
    }
    std::ranges::sort(routes_, {}, [](const Route &r) { return std::pair(r.length(), r.from); });
    int top_lane = 0;
    for (Route &route : routes_) {
      widen(route.label_gap(), small_text_width(route.label) + kLegRoom);
      if (route.length() == 0) {
        widen(route.to + 1, small_text_width(route.label) + kLegRoom);
      } else {
        route.lane = free_lane(route);
        top_lane = std::max(top_lane, route.lane);
      }
    }
    row_y_ = top_lane * kLaneHeight + 2 * kRadius + 6;
  }

  // The lowest that lies above the routes within this one, and that no route across it has.
  [[nodiscard]] int free_lane(const Route &route) const {
    int lane = 1;
    std::set<int> taken;
    for (const Route &other : routes_) {
      if (other.left() >= route.left() && other.right() <= route.right()) {
        lane = std::max(lane, other.lane + 1);
      } else if (other.left() < route.right() && other.right() > route.left()) {
        taken.insert(other.lane);
      }
    }
    while (taken.contains(lane)) {
      ++lane;
    }
    return lane;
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
