// The part of a chart that can be drawn: its first vertices, and the edges among them.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace intarsia::v1 {
class Result;
}

namespace intarsia::render {

// All the edges from one vertex to another.
struct Arc {
  int from = 0;
  int to = 0;
  std::vector<std::string> labels;  // the first few
  std::size_t edge_count = 0;

  // As "NP, VP, +3": the labels that fit in so many columns, and at least one.
  [[nodiscard]] std::string label(int columns) const;
};

struct ChartSketch {
  static ChartSketch of(const v1::Result &result, int max_vertices);

  int vertex_count = 0;
  std::vector<Arc> arcs;  // by `from`, then `to`

  // One for each vertex if the chart lies over the sentence: the token at it or after it, or an
  // empty text. Otherwise none.
  std::vector<std::string> tokens;

  std::string shortening;  // says what was cut; empty if nothing was
};

}  // namespace intarsia::render
