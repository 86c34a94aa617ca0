#include "abi/render/chart_sketch.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "abi/render/typography.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxArcLabels = 12;
constexpr std::size_t kMaxArcs = 500;  // of a graph; a table has room for all its cells

using ArcsByEnds = std::map<std::pair<int, int>, Arc>;

ArcsByEnds gather_arcs(const v1::Chart &chart, int vertex_count) {
  ArcsByEnds arcs;
  for (const v1::Edge &edge : chart.edges()) {
    if (std::cmp_less(std::max(edge.from(), edge.to()), vertex_count)) {
      const auto from = static_cast<int>(edge.from());
      const auto to = static_cast<int>(edge.to());
      Arc &arc = arcs.try_emplace({from, to}, Arc{from, to}).first->second;
      if (++arc.edge_count <= kMaxArcLabels) {
        arc.labels.push_back(shown(edge.label(), kPictureSymbolColumns));
      }
    }
  }
  return arcs;
}

// The most vertices that have no more than kMaxArcs arcs among them.
int vertices_within_limit(const ArcsByEnds &arcs, int vertex_count) {
  std::vector<int> last_ends;
  last_ends.reserve(arcs.size());
  for (const auto &[ends, arc] : arcs) {
    last_ends.push_back(std::max(arc.from, arc.to));
  }
  std::ranges::sort(last_ends);
  return last_ends.size() > kMaxArcs ? last_ends[kMaxArcs] : vertex_count;
}

}  // namespace

std::string Arc::label(int columns) const {
  std::string text = labels.front();
  std::size_t listed = 1;
  for (; listed < labels.size() && columns_of(text) + 2 + columns_of(labels[listed]) <= columns;
       ++listed) {
    text += ", " + labels[listed];
  }
  return listed < edge_count ? cat(text, ", +", edge_count - listed) : text;
}

ChartSketch ChartSketch::of(const v1::Result &result, int max_vertices) {
  const v1::Chart &chart = result.chart();
  const bool is_table = chart.kind() == v1::CHART_KIND_GAP_TABLE;
  ChartSketch sketch;
  sketch.vertex_count =
      static_cast<int>(std::min<std::int64_t>(chart.vertex_count(), max_vertices));
  ArcsByEnds arcs = gather_arcs(chart, sketch.vertex_count);
  if (!is_table) {
    sketch.vertex_count = vertices_within_limit(arcs, sketch.vertex_count);
  }
  for (auto &[ends, arc] : arcs) {
    if (std::max(arc.from, arc.to) < sketch.vertex_count && (!is_table || arc.from < arc.to)) {
      sketch.arcs.push_back(std::move(arc));
    }
  }
  if (is_table || chart.kind() == v1::CHART_KIND_SPANS) {
    sketch.tokens.resize(sketch.vertex_count);
    for (int i = 0; i < std::min(sketch.vertex_count, result.tokens().size()); ++i) {
      sketch.tokens[i] = shown(result.tokens(i), kPictureSymbolColumns);
    }
  }
  if (std::cmp_less(sketch.vertex_count, chart.vertex_count())) {
    sketch.shortening = cat("shortened: the first ", sketch.vertex_count, " of ",
                            chart.vertex_count(), is_table ? " tokens" : " vertices", " are shown");
  }
  return sketch;
}

}  // namespace intarsia::render
