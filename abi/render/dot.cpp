// A result as one Graphviz graph, with its captions as the graph's label.
#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "abi/render/account.h"
#include "abi/render/chart_sketch.h"
#include "abi/render/formats.h"
#include "abi/render/sketch.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr std::string_view kDotDefaults =
    R"(  graph [bgcolor="#fffdf8", fontname="monospace", fontsize=11, fontcolor="#24292f", pad=0.25,
         labelloc=t, labeljust=l, nodesep=0.2, ranksep=0.3];
  node [shape=plaintext, fontname="monospace", fontsize=12, width=0, height=0, margin="0.06,0.04"];
  edge [color="#7c8590", fontname="monospace", fontsize=10, fontcolor="#14608f", arrowsize=0.6];
)";

// Graphviz gives a meaning to backslashes and to entities, in quoted and in HTML labels alike.
std::string dot_escaped(std::string_view text) {
  std::string safe;
  for (const char byte : xml_escaped(text)) {
    safe.append(byte == '\\' ? 2 : 1, byte);
  }
  return safe;
}

// A label of lines that are flush left. Empty lines are dropped.
std::string dot_caption(const std::vector<std::string> &lines) {
  std::string text;
  for (const std::string &line : lines) {
    text += line.empty() ? "" : dot_escaped(shown(line, kCaptionColumns)) + "\\l";
  }
  return cat("label=\"", text, "\";\n");
}

class DotDerivation {
 public:
  DotDerivation(const Sketch &tree, int number, std::string &text)
      : tree_(tree), number_(number), text_(text) {}

  // Each item is held in its row. If there are joints, they lie in ranks of their own between rows.
  void write_tree() {
    const int ranks_per_row = tree_.joints.empty() ? 1 : 2;
    const bool lined_up = can_line_up_tokens();
    const auto rank = [&](int index) {
      const Item &item = tree_.items[index];
      return ranks_per_row * (lined_up ? tree_.row(item) : item.level);
    };
    std::vector<Anchor> heads;  // what each item's children hang from
    for (int i = 0; i < std::ssize(tree_.items); ++i) {
      heads.push_back({id(i), rank(i)});
      write_node(i);
    }
    for (const std::vector<int> &joint : tree_.joints) {
      const Item &child = tree_.items[tree_.items[joint.front()].children.front()];
      const Anchor point{id(joint.front()) + "_joint", ranks_per_row * child.level - 1};
      line(point.id, R"( [shape=point, width=0.1, height=0.1, color="#3d86b8"];)");
      for (const int item : joint) {
        write_branch(std::exchange(heads[item], point), point, false);
      }
    }
    std::map<int, std::string> rows;
    const auto enter = [&](int item) {
      chain(item, rows[rank(item)]);
      const std::vector<int> &children = tree_.items[item].children;
      for (const int child : children) {
        write_branch(heads[item], {id(child), rank(child)},
                     children.size() == 1 && heads[item].id == id(item));
      }
    };
    walk(enter, [] {});
    for (const auto &[number, row] : rows) {
      line("{ rank=same; edge [style=invis]; ", row, " }");
    }
    for (const auto &[item, context] : tree_.contexts) {
      write_link({id(item), rank(item)}, {id(context), rank(context)});
    }
  }

  void write_spans() {
    constexpr std::array<std::string_view, 4> kWoods = {
        R"(fillcolor="#f7ecd7"; color="#c9a768";)", R"(fillcolor="#e1eef5"; color="#79a9c6";)",
        R"(fillcolor="#e6f1dc"; color="#8db470";)", R"(fillcolor="#f8e3dc"; color="#d3937d";)"};
    std::string leaves;
    const auto enter = [&](int index) {
      const Item &item = tree_.items[index];
      if (item.children.empty()) {
        chain(index, leaves);
        write_node(index);
      } else {
        line("subgraph cluster_", id(index), " { label=\"", label(item),
             R"("; labeljust=c; style="filled,rounded"; )", kWoods[item.level % kWoods.size()]);
      }
    };
    walk(enter, [&] { line("}"); });
    line("{ edge [style=invis]; ", leaves, " }");
  }

 private:
  struct Anchor {
    std::string id;
    int rank;
  };

  [[nodiscard]] std::string id(int item) const { return cat("d", number_, "_", item); }

  static std::string label(const Item &item) {
    return cat(dot_escaped(item.label), item.context.empty() ? "" : "\\n",
               dot_escaped(item.context));
  }

  template <class... Pieces>
  void line(const Pieces &...pieces) {
    text_ += cat("    ", pieces..., "\n");
  }

  // Graphviz makes a node for each row that an edge passes, and takes minutes over many thousands.
  [[nodiscard]] bool can_line_up_tokens() const {
    constexpr int kMaxRowsPassed = 600;
    int passed = 0;
    for (const Item &item : tree_.items) {
      passed += tree_.row(item) - item.level;
    }
    return passed <= kMaxRowsPassed;
  }

  // Unseen edges from one item to the next keep them in the sentence's order.
  void chain(int item, std::string &path) const {
    path += cat(path.empty() ? "" : " -> ", id(item));
  }

  void write_branch(const Anchor &from, const Anchor &to, bool upright) {
    line(from.id, " -> ", to.id, " [arrowhead=none, minlen=", to.rank - from.rank,
         upright ? ", weight=20];" : "];");
  }

  // Graphviz lets an edge that is no constraint wander, so a link is one that always holds.
  void write_link(const Anchor &item, const Anchor &context) {
    const bool rises = context.rank < item.rank;
    const auto [top, bottom] = rises ? std::tie(context, item) : std::tie(item, context);
    line(top.id, " -> ", bottom.id, R"( [style=dashed, color="#d2721f", weight=0, minlen=)",
         bottom.rank - top.rank, rises ? ", dir=back];" : "];");
  }

  void write_node(int index) {
    const Item &item = tree_.items[index];
    line(id(index), " [label=\"", label(item), "\", ",
         item.kind == ItemKind::kToken ? R"(fontname="monospace bold")" : R"(fontcolor="#14608f")",
         "];");
  }

  // Depth first, left to right. `leave` is called after the children of each item that has any.
  template <class Enter, class Leave>
  void walk(Enter enter, Leave leave) const {
    constexpr int kLeave = -1;
    for (std::vector<int> stack{0}; !stack.empty();) {
      const int item = stack.back();
      stack.pop_back();
      if (item == kLeave) {
        leave();
        continue;
      }
      enter(item);
      if (const std::vector<int> &children = tree_.items[item].children; !children.empty()) {
        stack.push_back(kLeave);
        stack.insert(stack.end(), children.rbegin(), children.rend());
      }
    }
  }

  const Sketch &tree_;
  int number_;
  std::string &text_;
};

std::string dot_derivations(const Subject &subject) {
  const v1::Result &result = subject.result;
  std::string text = subject.grammar.is_insertion_system() ? "  rankdir=LR; ranksep=0.1;\n" : "";
  for (int i = 0; i < std::min(result.derivations().size(), kMaxPictureDerivations); ++i) {
    const Sketch tree = Sketch::of(subject, i);
    text += cat("  subgraph cluster_d", i, " {\n    color=none; ",
                dot_caption({derivation_title(result, i), tree.shortening}));
    DotDerivation writer(tree, i, text);
    if (subject.grammar.is_insertion_system()) {
      writer.write_spans();
    } else {
      writer.write_tree();
    }
    text += "  }\n";
  }
  return text;
}

// As the paper prints it: a cell stands over its first token, and higher for a longer stretch.
std::string dot_table(const ChartSketch &table) {
  const int size = table.vertex_count;
  std::vector<bool> filled(size * size);
  for (const Arc &cell : table.arcs) {
    filled[cell.from * size + cell.to] = true;
  }
  std::string text =
      R"(  table [label=<<table border="0" cellborder="1" cellspacing="2" color="#d9d4c7">)";
  for (int length = size - 1; length > 0; --length) {
    text += "\n    <tr>";
    for (int from = 0, to = length; to < size; ++from, ++to) {
      text += filled[from * size + to] ? cat(R"(<td bgcolor="#e1eef5">)", from, ",", to, "</td>")
                                       : "<td> </td>";
    }
    text += "</tr>";
  }
  text += "\n    <tr>";
  for (const std::string &token : table.tokens) {
    text += cat(R"(<td border="0"> )", dot_escaped(token), " </td>");
  }
  return size == 0 ? "" : text + "</tr></table>>];\n";
}

std::string dot_graph(const ChartSketch &graph) {
  constexpr int kEdgeLabelColumns = 32;
  constexpr std::size_t kMaxPolishedArcs = 150;
  std::string text = R"(  rankdir=LR;
  node [shape=circle, style=filled, fillcolor="#f7ecd7", color="#c9a768", fontsize=10, width=0.35,
        fixedsize=true];
)";
  // Graphviz would polish the layout of a dense chart for minutes.
  text += graph.arcs.size() > kMaxPolishedArcs ? "  nslimit=1; mclimit=0.2;\n" : "";
  for (int vertex = 0; vertex < graph.vertex_count; ++vertex) {
    text += cat("  ", vertex, ";\n");
    if (vertex > 0 && !graph.tokens.empty()) {
      text += cat(
          "  ", vertex - 1, " -> ", vertex, " [label=\"", dot_escaped(graph.tokens[vertex - 1]),
          R"(", fontname="monospace bold", fontcolor="#24292f", penwidth=2, weight=100];)", "\n");
    }
  }
  for (const Arc &arc : graph.arcs) {
    text += cat("  ", arc.from, " -> ", arc.to, " [label=\"",
                dot_escaped(arc.label(kEdgeLabelColumns)), "\"];\n");
  }
  return text;
}

}  // namespace

std::string as_dot(const Subject &subject) {
  const v1::Result &result = subject.result;
  const Account account = Account::of(subject);
  std::vector<std::string> captions{account.headline(), account.carets(), account.shortening};
  captions.insert(captions.end(), account.remarks.begin(), account.remarks.end());
  std::string body;
  if (result.has_chart()) {
    const bool is_table = result.chart().kind() == v1::CHART_KIND_GAP_TABLE;
    const auto chart = ChartSketch::of(result, is_table ? kMaxPictureTokens : kMaxPictureVertices);
    captions.insert(captions.end(), {chart_title(result), chart.shortening});
    body = is_table ? dot_table(chart) : dot_graph(chart);
  } else {
    captions.push_back(derivations_shortening(result));
    body = dot_derivations(subject);
  }
  return cat("digraph {\n", kDotDefaults, "  ", dot_caption(captions), body, "}\n");
}

}  // namespace intarsia::render
