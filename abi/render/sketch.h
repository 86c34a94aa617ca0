// A derivation's tree without its hidden nodes, labelled and cut down to a size that can be drawn.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "abi/render/replayed_result.h"

namespace intarsia::render {

enum class ItemKind : std::uint8_t {
  kInner,
  kToken,
  kEmpty,    // what an erased symbol became
  kElision,  // stands for all that was cut
};

struct Item {
  ItemKind kind = ItemKind::kInner;
  std::string label;
  std::string context;  // as "[a _ b]", if its rule has one
  std::string rule;     // in full, if it has one
  int level = 0;        // more than its parent's
  std::vector<int> children;
};

struct Sketch {
  // Throws a Failure unless that derivation derives the result's tokens.
  static Sketch of(const Subject &subject, int derivation);

  // Tokens stand in a row at the bottom, so that the sentence can be read across.
  [[nodiscard]] int row(const Item &item) const {
    return item.kind == ItemKind::kToken ? last_level : item.level;
  }

  std::vector<Item> items;  // breadth first, so parents come before children
  int last_level = 0;
  std::vector<std::pair<int, int>> contexts;  // an item, and one that had to stand beside it
  std::vector<std::vector<int>> joints;       // items that one step rewrote together
  std::string shortening;                     // says what was cut; empty if nothing was
};

// The columns or pixels that an item has to itself and its descendants.
struct Slot {
  int left = 0;
  int width = 0;
  int center = 0;  // of its label
};

// Siblings' slots lie `gap` apart, and `padding` inside their parent's, so no labels can overlap.
std::vector<Slot> lay_out(const Sketch &sketch, std::span<const int> label_widths, int gap,
                          int padding = 0);

}  // namespace intarsia::render
