#include "abi/render/svg_canvas.h"

#include <algorithm>

#include "abi/render/typography.h"

namespace intarsia::render {
namespace {

constexpr int kMargin = 22;
constexpr int kLineHeight = 22;

// Monospaced fonts are at most 0.602 em wide. Every selector begins with the root's class, because
// the styles of an SVG inside a web page apply to the whole page.
constexpr int kColumnPixels = 9;
constexpr int kSmallColumnPixels = 7;
constexpr std::string_view kStyleSheet = R"(<style>
.intarsia text{font-family:Menlo,"DejaVu Sans Mono",Consolas,monospace;font-size:14.9px;
text-anchor:middle;fill:#24292f}
.intarsia .small{font-size:11.5px}
.intarsia .caption{text-anchor:start}
.intarsia .token{font-weight:bold}
.intarsia .paper{fill:#fffdf8}
.intarsia .card{stroke:#d9d4c7}
.intarsia .symbol{fill:#14608f}
.intarsia .context{fill:#a8480b}
.intarsia .faint{fill:#666d75}
.intarsia .fault{fill:#c62828}
.intarsia .line{fill:none;stroke:#7c8590;stroke-width:1.2;stroke-linecap:round}
.intarsia .drop{stroke-dasharray:1 4}
.intarsia .grid{stroke-opacity:.35;stroke-width:1}
.intarsia .joint{stroke:#3d86b8;stroke-width:4}
.intarsia .link{stroke:#d2721f;stroke-dasharray:4 3}
.intarsia .tip{fill:#7c8590}
.intarsia .wood0{fill:#f7ecd7;stroke:#c9a768}
.intarsia .wood1{fill:#e1eef5;stroke:#79a9c6}
.intarsia .wood2{fill:#e6f1dc;stroke:#8db470}
.intarsia .wood3{fill:#f8e3dc;stroke:#d3937d}
@media (prefers-color-scheme:dark){
.intarsia text{fill:#e8e6e1}
.intarsia .paper{fill:#1b1e23}
.intarsia .card{stroke:#3c424b}
.intarsia .symbol{fill:#85c3ee}
.intarsia .context{fill:#f5ab6b}
.intarsia .faint{fill:#a3abb5}
.intarsia .fault{fill:#ff8a80}
.intarsia .wood0{fill:#352d1f;stroke:#8c7340}
.intarsia .wood1{fill:#1e3340;stroke:#4a7d9c}
.intarsia .wood2{fill:#263620;stroke:#5e8545}
.intarsia .wood3{fill:#3f2923;stroke:#9c6350}
}
</style>
)";

std::string attribute(std::string_view name, int value) {
  return cat(" ", name, "=\"", value, "\"");
}

std::string position(int x, int y) { return attribute("x", x) + attribute("y", y); }

}  // namespace

std::string Point::text() const { return cat(" ", x, " ", y); }

int text_width(std::string_view text) { return kColumnPixels * columns_of(text); }

int small_text_width(std::string_view text) { return kSmallColumnPixels * columns_of(text); }

void Canvas::label(Point center, std::string_view style, std::string_view text,
                   std::string_view tip) {
  element("text", style, position(center.x, center.y + 5), tip, text);
  cover({center.x + text_width(text) / 2, center.y + 9});
}

void Canvas::small_label(Point center, std::string_view style, std::string_view text) {
  if (!text.empty()) {
    element("text", cat("small ", style), position(center.x, center.y + 4), "", text);
    cover({center.x + small_text_width(text) / 2, center.y + 7});
  }
}

void Canvas::halo(Point center, int width, int height) {
  box({center.x - width / 2, center.y - height / 2}, width, height, 3, "paper");
}

void Canvas::box(Point corner, int width, int height, int radius, std::string_view style,
                 std::string_view tip) {
  element("rect", style,
          cat(position(corner.x, corner.y), attribute("width", width), attribute("height", height),
              attribute("rx", radius)),
          tip);
  cover({corner.x + width, corner.y + height});
}

void Canvas::path(std::string_view style, std::string_view data, std::string_view tip) {
  if (!data.empty()) {
    element("path", style, cat(" d=\"", data, "\""), tip);
  }
}

void Canvas::cover(Point point) {
  extent_ = {std::max(extent_.x, point.x), std::max(extent_.y, section_top_ + point.y)};
}

void Canvas::caption(std::string_view style, std::string_view text) {
  element("text", cat("caption ", style), position(0, 14), "", text);
  cover({text_width(text), kLineHeight});
}

void Canvas::next_section(int space) {
  if (!section_.empty()) {
    body_ += cat("<g transform=\"translate(", kMargin, " ", kMargin + section_top_, ")\">\n",
                 section_, "</g>\n");
    section_.clear();
  }
  section_top_ = body_.empty() ? 0 : extent_.y + space;
}

std::string Canvas::document(std::string_view title) {
  next_section(0);
  const Point size{extent_.x + 2 * kMargin, extent_.y + 2 * kMargin};
  return cat(R"(<svg xmlns="http://www.w3.org/2000/svg")", attribute("width", size.x),
             attribute("height", size.y), " viewBox=\"0 0", size.text(),
             "\" class=\"intarsia\" role=\"img\">\n<title>", xml_escaped(title), "</title>\n",
             kStyleSheet, R"(<rect class="paper card" x="0.5" y="0.5")",
             attribute("width", size.x - 1), attribute("height", size.y - 1), " rx=\"10\"/>\n",
             body_, "</svg>\n");
}

void Canvas::element(std::string_view name, std::string_view style, const std::string &attributes,
                     std::string_view tip, std::string_view text) {
  const std::string bare = cat("<", name, " class=\"", style, "\"", attributes,
                               text.empty() ? "/>" : cat(">", xml_escaped(text), "</", name, ">"));
  section_ += tip.empty() ? bare : cat("<g><title>", xml_escaped(tip), "</title>", bare, "</g>");
  section_ += '\n';
}

}  // namespace intarsia::render
