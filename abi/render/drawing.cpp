#include "abi/render/drawing.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <string_view>
#include <utility>

namespace intarsia::render {
namespace {

constexpr int kMaxDrawingColumns = 120;
constexpr int kSiblingGap = 2;

std::string_view label_style(const Item &item) {
  if (item.kind == ItemKind::kInner) {
    return Ink::kNew;
  }
  return item.kind == ItemKind::kToken ? Ink::kStrong : Ink::kFaint;
}

// Lines are laid down as the directions in which they leave each cell, so they join by themselves.
class Grid {
 public:
  Grid(int rows, int columns) : rows_(rows, Row{.strokes = std::vector<std::uint8_t>(columns)}) {}

  void vertical(int column, int top, int bottom) {
    for (int row = top; row < bottom; ++row) {
      rows_[row].strokes[column] |= kDown;
      rows_[row + 1].strokes[column] |= kUp;
    }
  }

  void horizontal(int row, int from, int to) {
    for (int column = std::min(from, to); column < std::max(from, to); ++column) {
      rows_[row].strokes[column] |= kRight;
      rows_[row].strokes[column + 1] |= kLeft;
      rows_[row].needed = true;
    }
  }

  void write(int row, int center, std::string_view text, std::string_view style) {
    if (columns_of(text) > 0) {
      rows_[row].words[center - columns_of(text) / 2] = {text, style};
      rows_[row].needed = true;
    }
  }

  void keep(int row) { rows_[row].needed = true; }

  [[nodiscard]] std::vector<std::string> lines(Ink ink) const {
    std::vector<std::string> lines;
    for (const Row &row : rows_) {
      if (row.needed) {
        lines.push_back(spell_row(row, ink));
      }
    }
    return lines;
  }

 private:
  enum Stroke : std::uint8_t { kUp = 1, kDown = 2, kLeft = 4, kRight = 8 };

  struct Word {
    std::string_view text;
    std::string_view style;
  };

  struct Row {
    std::vector<std::uint8_t> strokes;
    std::map<int, Word> words;  // by first column
    bool needed = false;
  };

  static std::string spell_row(const Row &row, Ink ink) {
    static constexpr std::array<std::string_view, 16> kBoxes = {
        " ", "│", "│", "│", "─", "┘", "┐", "┤", "─", "└", "┌", "├", "─", "┴", "┬", "┼"};
    std::string line;
    for (int column = 0; column < std::ssize(row.strokes);) {
      if (const auto word = row.words.find(column); word != row.words.end()) {
        line += ink(word->second.style, word->second.text);
        column += columns_of(word->second.text);
      } else {
        line += kBoxes[row.strokes[column++]];
      }
    }
    line.erase(line.find_last_not_of(' ') + 1);
    return line;
  }

  std::vector<Row> rows_;
};

std::vector<std::string> draw_upright(const Sketch &sketch, const std::vector<Slot> &slots,
                                      Ink ink) {
  // Each level has a row for labels, one for contexts, one for joints and one for branches.
  constexpr int kRows = 4;
  Grid grid(kRows * sketch.last_level + 1, slots.front().width + 1);
  const auto branch_row = [&](const Item &item) {
    return kRows * sketch.items[item.children.front()].level - 1;
  };
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const Item &item = sketch.items[i];
    const int row = kRows * sketch.row(item);
    grid.write(row, slots[i].center, item.label, label_style(item));
    if (item.children.empty()) {
      continue;
    }
    grid.write(row + 1, slots[i].center, item.context, Ink::kContext);
    grid.keep(branch_row(item));
    grid.vertical(slots[i].center, row, branch_row(item));
    for (const int child : item.children) {
      grid.horizontal(branch_row(item), slots[i].center, slots[child].center);
      grid.vertical(slots[child].center, branch_row(item), kRows * sketch.row(sketch.items[child]));
    }
  }
  for (const std::vector<int> &joint : sketch.joints) {
    for (const int item : joint) {
      grid.horizontal(branch_row(sketch.items[item]) - 1, slots[joint[0]].center,
                      slots[item].center);
    }
  }
  return grid.lines(ink);
}

std::vector<std::string> draw_outline(const Sketch &sketch, Ink ink) {
  struct Pending {
    int item;
    std::string lead;    // of its own line
    std::string margin;  // of its children's lines
  };
  std::vector<bool> is_joint(sketch.items.size());
  for (const std::vector<int> &joint : sketch.joints) {
    std::ranges::for_each(joint, [&](int item) { is_joint[item] = true; });
  }
  std::vector<std::string> lines;
  for (std::vector<Pending> stack{{0, "", ""}}; !stack.empty();) {
    const Pending next = std::move(stack.back());
    stack.pop_back();
    const Item &item = sketch.items[next.item];
    const std::string note = is_joint[next.item] ? cat("(", item.rule, ")") : item.context;
    lines.push_back(cat(next.lead, ink(label_style(item), item.label),
                        note.empty() ? "" : " " + ink(Ink::kContext, note)));
    for (auto child = item.children.rbegin(); child != item.children.rend(); ++child) {
      const bool last = child == item.children.rbegin();
      stack.push_back(
          {*child, next.margin + (last ? "└─ " : "├─ "), next.margin + (last ? "   " : "│  ")});
    }
  }
  return lines;
}

}  // namespace

std::vector<std::string> draw_lines(const Sketch &sketch, Ink ink) {
  std::vector<int> widths;
  widths.reserve(sketch.items.size());
  for (const Item &item : sketch.items) {
    widths.push_back(std::max({columns_of(item.label), columns_of(item.context), 1}));
  }
  const std::vector<Slot> slots = lay_out(sketch, widths, kSiblingGap);
  std::vector<std::string> lines = slots.front().width <= kMaxDrawingColumns
                                       ? draw_upright(sketch, slots, ink)
                                       : draw_outline(sketch, ink);
  if (!sketch.shortening.empty()) {
    lines.push_back(sketch.shortening);
  }
  return lines;
}

}  // namespace intarsia::render
