#include <algorithm>
#include <string>
#include <vector>

#include "abi/render/svg_figures.h"
#include "abi/render/typography.h"

namespace intarsia::render {
namespace {

std::string_view item_style(const Item &item) {
  if (item.kind == ItemKind::kInner) {
    return "symbol";
  }
  return item.kind == ItemKind::kToken ? "token" : "faint";
}

class TreeFigure {
 public:
  TreeFigure(const Sketch &tree, Canvas &canvas) : tree_(tree), canvas_(canvas) {
    std::vector<int> widths;
    std::vector<bool> has_context(tree.last_level + 1);
    for (const Item &item : tree.items) {
      widths.push_back(std::max(text_width(item.label), small_text_width(item.context)));
      has_context[item.level] = has_context[item.level] || !item.context.empty();
    }
    slots_ = lay_out(tree, widths, tree.contexts.empty() ? kGap : kGapForLinks);
    row_y_.push_back(kHalfLabel);
    for (const bool taller : has_context) {
      row_y_.push_back(row_y_.back() + kRowHeight + (taller ? kContextHeight : 0));
    }
  }

  // Lines come first, so that labels lie over them.
  void draw() {
    draw_branches();
    draw_joints();
    for (const auto &[item, context] : tree_.contexts) {
      draw_link(item, context);
    }
    for (int i = 0; i < std::ssize(slots_); ++i) {
      draw_label(i);
    }
    for (const auto &[item, context] : tree_.contexts) {
      const int width = text_width(tree_.items[context].label) + 2 * kRing;
      const Point at = center(context);
      canvas_.box({at.x - width / 2, at.y - kHalfLabel}, width, 2 * kHalfLabel, kHalfLabel - 4,
                  "line link");
    }
  }

 private:
  static constexpr int kGap = 20;
  static constexpr int kGapForLinks = 40;
  static constexpr int kRowHeight = 52;
  static constexpr int kHalfLabel = 12;
  static constexpr int kContextHeight = 19;
  static constexpr int kRing = 6;

  [[nodiscard]] Point center(int item) const {
    return {slots_[item].center, row_y_[tree_.row(tree_.items[item])]};
  }

  // The top of the row that holds an item's children, or would if they were not tokens.
  [[nodiscard]] int children_top(int item) const {
    return row_y_[tree_.items[tree_.items[item].children.front()].level] - kHalfLabel;
  }

  // Branches slant only between two rows, where there are no labels.
  void draw_branches() {
    std::string branches;
    std::string drops;
    for (int i = 0; i < std::ssize(slots_); ++i) {
      const Item &item = tree_.items[i];
      for (const int child : item.children) {
        const Point from = center(i);
        const Point to = center(child);
        const int top = children_top(i);
        branches +=
            cat("M", from.x, " ", from.y + kHalfLabel + (item.context.empty() ? 0 : kContextHeight),
                "V", top - (kRowHeight - 2 * kHalfLabel), "L", to.x, " ", top);
        if (top < to.y - kHalfLabel) {
          drops += cat("M", to.x, " ", top, "V", to.y - kHalfLabel);
        }
      }
    }
    canvas_.path("line", branches);
    canvas_.path("line drop", drops);
  }

  void draw_joints() {
    for (const std::vector<int> &joint : tree_.joints) {
      const auto [left, right] =
          std::ranges::minmax(joint, {}, [&](int item) { return slots_[item].center; });
      const int y = children_top(left) - (kRowHeight - 2 * kHalfLabel) + 2;
      canvas_.path("line joint", cat("M", slots_[left].center, " ", y, "H", slots_[right].center),
                   tree_.items[left].rule);
    }
  }

  // From the side of the note that names a context to the ring around that context.
  void draw_link(int item, int context) {
    const int side = slots_[context].center > slots_[item].center ? 1 : -1;
    Point from = center(item);
    Point to = center(context);
    from.x += side * (small_text_width(tree_.items[item].context) / 2 + 2);
    from.y += kContextHeight + 2;
    to.x -= side * (text_width(tree_.items[context].label) / 2 + kRing);
    const int middle = (from.x + to.x) / 2;
    canvas_.path("line link", cat("M", from.text(), "C", Point{middle, from.y}.text(),
                                  Point{middle, to.y}.text(), to.text()));
  }

  void draw_label(int index) {
    const Item &item = tree_.items[index];
    const Point at = center(index);
    const Point below{at.x, at.y + kContextHeight + 2};
    if (!tree_.contexts.empty()) {
      canvas_.halo(at, text_width(item.label) + kRing, 2 * kHalfLabel - kRing);
    }
    if (!item.context.empty()) {
      canvas_.halo(below, small_text_width(item.context), kContextHeight);
    }
    canvas_.label(at, item_style(item), item.label, item.rule);
    canvas_.small_label(below, "context", item.context);
  }

  const Sketch &tree_;
  Canvas &canvas_;
  std::vector<Slot> slots_;
  std::vector<int> row_y_;
};

}  // namespace

void draw_tree(const Sketch &tree, Canvas &canvas) { TreeFigure(tree, canvas).draw(); }

// A box has its rule along its top edge and its contexts along its bottom edge.
void draw_spans(const Sketch &tree, Canvas &canvas) {
  constexpr int kGap = 10;
  constexpr int kHalfToken = 11;
  constexpr int kEdgeWithText = 21;
  constexpr int kBareEdge = 7;
  constexpr int kWoods = 4;

  const std::size_t size = tree.items.size();
  std::vector<int> widths(size);
  std::vector<int> above(size, kHalfToken);  // how far each item reaches from the sentence's line
  std::vector<int> below(size, kHalfToken);
  for (std::size_t i = size; i-- > 0;) {
    const Item &item = tree.items[i];
    widths[i] = item.children.empty()
                    ? text_width(item.label)
                    : std::max(small_text_width(item.label), small_text_width(item.context));
    for (const int child : item.children) {
      above[i] = std::max(above[i], above[child] + kEdgeWithText);
      below[i] =
          std::max(below[i], below[child] + (item.context.empty() ? kBareEdge : kEdgeWithText));
    }
  }

  const std::vector<Slot> slots = lay_out(tree, widths, kGap, kGap);
  const int line = above.front();
  for (std::size_t i = 0; i < size; ++i) {
    const Item &item = tree.items[i];
    const int middle = slots[i].left + slots[i].width / 2;
    if (item.children.empty()) {
      canvas.label({middle, line}, item_style(item), item.label);
      continue;
    }
    canvas.box({slots[i].left, line - above[i]}, slots[i].width, above[i] + below[i], 8,
               cat("wood", item.level % kWoods), item.rule);
    canvas.small_label({middle, line - above[i] + kEdgeWithText / 2 + 1}, "symbol", item.label);
    canvas.small_label({middle, line + below[i] - kEdgeWithText / 2 - 1}, "context", item.context);
  }
}

}  // namespace intarsia::render
