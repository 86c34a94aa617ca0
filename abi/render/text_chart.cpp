#include "abi/render/text_chart.h"

#include <algorithm>

#include "abi/render/chart_sketch.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr int kMaxTriangleTokens = 48;
constexpr int kMaxListedVertices = 500;
constexpr int kCellColumns = 3;
constexpr int kLabelColumns = 48;
constexpr int kMaxCoveredTokens = 7;

// Row i, column j is the cell (i, j).
std::vector<std::string> triangle_lines(const ChartSketch &table, Ink ink) {
  int token_columns = 0;
  for (const std::string &token : table.tokens) {
    token_columns = std::max(token_columns, columns_of(token));
  }
  std::vector<std::string> lines;
  if (table.vertex_count > 1) {
    std::string heading(kCellColumns + token_columns, ' ');
    for (int to = 1; to < table.vertex_count; ++to) {
      heading += right_aligned(cat(to), kCellColumns);
    }
    lines.push_back(ink(Ink::kFaint, heading));
  }
  auto cell = table.arcs.begin();
  for (int from = 0; from < table.vertex_count; ++from) {
    const bool has_cells = from + 1 < table.vertex_count;
    std::string line =
        cat(ink(Ink::kFaint, right_aligned(cat(from), kCellColumns - 1)), " ",
            padded(table.tokens[from], has_cells ? token_columns + from * kCellColumns : 0));
    for (int to = from + 1; to < table.vertex_count; ++to) {
      const bool filled = cell != table.arcs.end() && cell->from == from && cell->to == to;
      line += filled ? ink(Ink::kNew, "  ■") : ink(Ink::kFaint, "  ·");
      cell += filled ? 1 : 0;
    }
    lines.push_back(line);
  }
  return lines;
}

std::string covered_tokens(const ChartSketch &chart, const Arc &arc) {
  std::string text;
  for (int i = arc.from; i < arc.to; ++i) {
    if (i - arc.from == kMaxCoveredTokens - 2 && arc.to - arc.from > kMaxCoveredTokens) {
      return cat(text, " … ", chart.tokens[arc.to - 1]);
    }
    text += cat(i > arc.from ? " " : "", chart.tokens[i]);
  }
  return arc.from < arc.to ? text : std::string(kEpsilon);
}

std::vector<std::string> arc_lines(const ChartSketch &chart, Ink ink) {
  constexpr int kNumberColumns = 4;
  const bool over_tokens = !chart.tokens.empty();
  int label_columns = columns_of("symbols");
  for (const Arc &arc : chart.arcs) {
    label_columns = std::max(label_columns, columns_of(arc.label(kLabelColumns)));
  }
  const auto row = [&](const std::string &from, const std::string &to, const std::string &label,
                       const std::string &tokens) {
    return cat(right_aligned(from, kNumberColumns), right_aligned(to, kNumberColumns), "  ",
               over_tokens ? cat(padded(label, label_columns), "  ", tokens) : label);
  };
  std::vector<std::string> lines{ink(Ink::kFaint, row("from", "to", "symbols", "tokens"))};
  for (const Arc &arc : chart.arcs) {
    lines.push_back(row(cat(arc.from), cat(arc.to), arc.label(kLabelColumns),
                        over_tokens ? covered_tokens(chart, arc) : ""));
  }
  return lines;
}

}  // namespace

std::vector<std::string> chart_lines(const v1::Result &result, Ink ink) {
  const bool is_table = result.chart().kind() == v1::CHART_KIND_GAP_TABLE;
  const auto chart = ChartSketch::of(result, is_table ? kMaxTriangleTokens : kMaxListedVertices);
  std::vector<std::string> lines = is_table ? triangle_lines(chart, ink) : arc_lines(chart, ink);
  if (!chart.shortening.empty()) {
    lines.push_back(chart.shortening);
  }
  return lines;
}

}  // namespace intarsia::render
