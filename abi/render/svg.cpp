// A result as an SVG document: captions, then the chart or the derivations.
#include <algorithm>
#include <string>

#include "abi/render/account.h"
#include "abi/render/formats.h"
#include "abi/render/svg_figures.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr int kFigureSpace = 14;

void add_caption(std::string_view text, Canvas &canvas) {
  if (!text.empty()) {
    canvas.caption("faint", shown(text, kCaptionColumns));
    canvas.next_section(0);
  }
}

// A picture of a derivation spells the sentence itself, and needs no headline.
void add_account(const Account &account, bool with_headline, Canvas &canvas) {
  if (with_headline) {
    canvas.caption("", account.headline());
    if (account.fault_width > 0) {
      const int column = text_width(" ");
      canvas.box({text_width(account.verdict + ": ") + account.fault_column * column, 19},
                 account.fault_width * column, 3, 1, "fault");
    }
    canvas.next_section(4);
    add_caption(account.shortening, canvas);
  }
  for (const std::string &remark : account.remarks) {
    add_caption(remark, canvas);
  }
}

void add_chart(const v1::Result &result, Canvas &canvas) {
  const bool is_table = result.chart().kind() == v1::CHART_KIND_GAP_TABLE;
  const auto chart = ChartSketch::of(result, is_table ? kMaxPictureTokens : kMaxPictureVertices);
  add_caption(chart_title(result), canvas);
  add_caption(chart.shortening, canvas);
  canvas.next_section(kFigureSpace);
  (is_table ? draw_table : draw_graph)(chart, canvas);
}

void add_derivations(const Subject &subject, Canvas &canvas) {
  const v1::Result &result = subject.result;
  add_caption(derivations_shortening(result), canvas);
  for (int i = 0; i < std::min(result.derivations().size(), kMaxPictureDerivations); ++i) {
    const Sketch tree = Sketch::of(subject, i);
    canvas.next_section(i > 0 ? 2 * kFigureSpace : 0);
    add_caption(derivation_title(result, i), canvas);
    add_caption(tree.shortening, canvas);
    canvas.next_section(kFigureSpace);
    (subject.grammar.is_insertion_system() ? draw_spans : draw_tree)(tree, canvas);
  }
}

}  // namespace

std::string as_svg(const Subject &subject) {
  const v1::Result &result = subject.result;
  const Account account = Account::of(subject);
  Canvas canvas;
  add_account(account, result.has_chart() || result.derivations().empty(), canvas);
  if (result.has_chart()) {
    add_chart(result, canvas);
  } else {
    add_derivations(subject, canvas);
  }
  return canvas.document(account.headline());
}

}  // namespace intarsia::render
