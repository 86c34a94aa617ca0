#include "abi/render/sketch.h"

#include <algorithm>
#include <cstdlib>
#include <map>

#include "abi/host/replay.h"
#include "abi/render/account.h"
#include "abi/render/typography.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxItems = 600;
constexpr std::uint32_t kMaxLevel = 80;
constexpr std::size_t kMaxContextShown = 4;  // on each side

std::string context_note(const RuleSet &grammar, const Rule &rule) {
  const auto name = [&](SymbolId id) { return shown(grammar.name(id), kPictureSymbolColumns); };
  const Symbols left = rule.left_context();
  const Symbols right = rule.right_context();
  std::string note = left.size() > kMaxContextShown ? "[… " : "[";
  for (const SymbolId id : left.last(std::min(left.size(), kMaxContextShown))) {
    note += name(id) + ' ';
  }
  note += '_';
  for (const SymbolId id : right.first(std::min(right.size(), kMaxContextShown))) {
    note += ' ' + name(id);
  }
  return note + (right.size() > kMaxContextShown ? " …]" : "]");
}

class Sketcher {
 public:
  Sketcher(const RuleSet &grammar, const v1::Result &result, const v1::Derivation &derivation)
      : grammar_(grammar),
        derivation_(derivation),
        tree_(replay_result(grammar, result, derivation)) {}

  Sketch run() {
    add_node(0);
    for (int index = 0; index < std::ssize(sketch_.items); ++index) {
      if (sketch_.items[index].kind == ItemKind::kInner) {
        expand(index);
      }
    }
    for (const auto [node, context] : tree_.contexts) {
      if (item_of_.contains(node) && item_of_.contains(context)) {
        sketch_.contexts.emplace_back(item_of_[node], item_of_[context]);
      }
    }
    for (auto &[step, items] : rewritten_by_) {
      if (items.size() > 1) {
        sketch_.joints.push_back(std::move(items));
      }
    }
    if (item_of_.size() < tree_.nodes.size()) {
      sketch_.shortening =
          cat("shortened: ", item_of_.size(), " of ", tree_.nodes.size(), " nodes are drawn");
    }
    return std::move(sketch_);
  }

 private:
  int add_item(Item item, NodeId id) {
    sketch_.last_level = std::max(sketch_.last_level, item.level);
    sketch_.items.push_back(std::move(item));
    node_of_.push_back(id);
    return static_cast<int>(node_of_.size()) - 1;
  }

  int add_node(NodeId id) {
    const Node &node = tree_.nodes[id];
    Item item{.kind = node.is_token() ? ItemKind::kToken : ItemKind::kInner,
              .label = cat("axiom ", derivation_.axiom()),
              .level = static_cast<int>(node.level)};
    if (node.step != kNoNode) {
      const Rule &rule = grammar_.rules()[derivation_.steps(static_cast<int>(node.step)).rule()];
      item.label = cat("rule ", rule.number);
      item.context = rule.has_context() ? context_note(grammar_, rule) : "";
      item.rule = rule_title(grammar_, rule);
    }
    if (node.symbol != kNoNode) {
      item.label = shown(grammar_.name(node.symbol), kPictureSymbolColumns);
    }
    return item_of_[id] = add_item(std::move(item), id);
  }

  void expand(int index) {
    const Node &node = tree_.nodes[node_of_[index]];
    std::vector<int> children;
    NodeId next = node.first_child;
    for (; next != kNoNode && sketch_.items.size() < kMaxItems &&
           tree_.nodes[next].level <= kMaxLevel;
         next = tree_.nodes[next].next_sibling) {
      children.push_back(add_node(next));
    }
    if (!children.empty() && node.step != kNoNode) {
      rewritten_by_[node.step].push_back(index);
    }
    if (next != kNoNode || children.empty()) {
      const int level =
          children.empty() ? sketch_.items[index].level + 1 : sketch_.items[children[0]].level;
      children.push_back(add_item({.kind = next == kNoNode ? ItemKind::kEmpty : ItemKind::kElision,
                                   .label = std::string(next == kNoNode ? kEpsilon : kEllipsis),
                                   .level = level},
                                  kNoNode));
    }
    sketch_.items[index].children = std::move(children);
  }

  const RuleSet &grammar_;
  const v1::Derivation &derivation_;
  DerivationTree tree_;
  Sketch sketch_;
  std::vector<NodeId> node_of_;
  std::map<NodeId, int> item_of_;
  std::map<std::uint32_t, std::vector<int>> rewritten_by_;
};

// Midway between the outer children; or, to spare a branch a kink, over an inner one that is near.
int center_over(std::span<const int> children, const std::vector<Slot> &slots, int near) {
  const int middle = (slots[children.front()].center + slots[children.back()].center) / 2;
  for (std::size_t i = 1; i + 1 < children.size(); ++i) {
    if (std::abs(slots[children[i]].center - middle) <= near) {
      return slots[children[i]].center;
    }
  }
  return middle;
}

}  // namespace

Sketch Sketch::of(const RuleSet &grammar, const v1::Result &result, int derivation) {
  return Sketcher(grammar, result, result.derivations(derivation)).run();
}

std::vector<Slot> lay_out(const Sketch &sketch, std::span<const int> label_widths, int gap,
                          int padding) {
  const std::size_t size = sketch.items.size();
  std::vector<Slot> slots(size);
  std::vector<int> children_width(size, -gap);
  for (std::size_t i = size; i-- > 0;) {
    const std::vector<int> &children = sketch.items[i].children;
    for (const int child : children) {
      children_width[i] += gap + slots[child].width;
    }
    slots[i].width =
        std::max(label_widths[i], children_width[i]) + (children.empty() ? 0 : 2 * padding);
  }
  for (std::size_t i = 0; i < size; ++i) {
    slots[i].center = slots[i].left + slots[i].width / 2;
    int left = slots[i].center - children_width[i] / 2;
    for (const int child : sketch.items[i].children) {
      slots[child].left = left;
      left += slots[child].width + gap;
    }
  }
  for (std::size_t i = size; i-- > 0;) {
    if (const std::vector<int> &children = sketch.items[i].children; !children.empty()) {
      Slot &slot = slots[i];
      const int least = slot.left + label_widths[i] / 2;
      slot.center = std::clamp(center_over(children, slots, gap), least,
                               least + slot.width - label_widths[i]);
    }
  }
  return slots;
}

}  // namespace intarsia::render
