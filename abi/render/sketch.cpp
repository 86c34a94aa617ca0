#include "abi/render/sketch.h"

#include <algorithm>
#include <cstdlib>
#include <map>

#include "abi/render/account.h"
#include "abi/render/typography.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxItems = 600;
constexpr int kMaxLevel = 80;
constexpr std::size_t kMaxContextShown = 4;  // on each side

std::string context_note(const RuleSet &grammar, const Rule &rule) {
  const auto name = [&](SymbolId id) {
    return shown(label_of(grammar, id), kPictureSymbolColumns);
  };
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
  Sketcher(const Subject &subject, int derivation)
      : grammar_(subject.grammar), replayed_(subject, derivation), tree_(replayed_.tree) {}

  Sketch run() {
    add_node(0, 0);
    for (int index = 0; index < std::ssize(sketch_.items); ++index) {
      if (sketch_.items[index].kind == ItemKind::kInner) {
        tree_.nodes[node_of_[index]].is_token() ? add_word_under_tag(index) : expand(index);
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
    const std::size_t count =
        std::ranges::count_if(tree_.nodes, [&](const Node &node) { return !is_hidden(node); });
    if (item_of_.size() < count) {
      sketch_.shortening = cat("shortened: ", item_of_.size(), " of ", count, " nodes are drawn");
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

  [[nodiscard]] bool is_hidden(const Node &node) const {
    return node.symbol != kNoNode && node.parent != kNoNode &&
           grammar_.symbols()[node.symbol].hidden;
  }

  int add_node(NodeId id, int level) {
    const Node &node = tree_.nodes[id];
    Item item{.label = cat("axiom ", replayed_.axiom), .level = level};
    if (node.step != kNoNode) {
      const Rule &rule = grammar_.rules()[replayed_.steps[node.step].rule];
      item.label = cat("rule ", rule.number);
      item.context = rule.has_context() ? context_note(grammar_, rule) : "";
      item.rule = rule_title(grammar_, rule);
    }
    if (node.is_token() && !is_given(tree_.leaves[node.leaf].reading)) {
      item.kind = ItemKind::kToken;
      item.label = word_of(node);
    } else if (node.symbol != kNoNode) {
      item.label = shown(label_of(grammar_, node.symbol), kPictureSymbolColumns);
    }
    return item_of_[id] = add_item(std::move(item), id);
  }

  // White space alone would leave a branch hanging.
  [[nodiscard]] std::string word_of(const Node &token) const {
    const std::string word = shown(tree_.leaves[token.leaf].word, kPictureSymbolColumns);
    return !word.empty() && word.find_first_not_of(' ') == std::string::npos ? cat("'", word, "'")
                                                                             : word;
  }

  void add_word_under_tag(int index) {
    const int word = add_item({.kind = ItemKind::kToken,
                               .label = word_of(tree_.nodes[node_of_[index]]),
                               .level = sketch_.items[index].level + 1},
                              kNoNode);
    sketch_.items[index].children = {word};
  }

  // The first node that is shown from `next` on under `parent`, where a hidden one stands for its
  // children. `above` is the parent of `next`, which may be none.
  [[nodiscard]] NodeId shown_from(NodeId next, NodeId above, NodeId parent) const {
    while (next == kNoNode ? above != parent : is_hidden(tree_.nodes[next])) {
      const NodeId passed = next == kNoNode ? above : next;
      above = next == kNoNode ? tree_.nodes[passed].parent : passed;
      next = next == kNoNode ? tree_.nodes[passed].next_sibling : tree_.nodes[passed].first_child;
    }
    return next;
  }

  void expand(int index) {
    const NodeId id = node_of_[index];
    const Node &node = tree_.nodes[id];
    // Symbols that were rewritten jointly have their children at one level.
    const std::uint32_t drop =
        node.first_child == kNoNode ? 1 : tree_.nodes[node.first_child].level - node.level;
    const int level = sketch_.items[index].level + static_cast<int>(drop);
    std::vector<int> children;
    NodeId next = shown_from(node.first_child, id, id);
    for (; next != kNoNode && sketch_.items.size() < kMaxItems && level <= kMaxLevel;
         next = shown_from(tree_.nodes[next].next_sibling, tree_.nodes[next].parent, id)) {
      children.push_back(add_node(next, level));
    }
    if (!children.empty() && node.step != kNoNode) {
      rewritten_by_[node.step].push_back(index);
    }
    if (next != kNoNode || children.empty()) {
      children.push_back(
          add_item({.kind = next == kNoNode ? ItemKind::kEmpty : ItemKind::kElision,
                    .label = std::string(next == kNoNode ? kEpsilon : kEllipsis),
                    .level = children.empty() ? sketch_.items[index].level + 1 : level},
                   kNoNode));
    }
    sketch_.items[index].children = std::move(children);
  }

  const RuleSet &grammar_;
  Replayed replayed_;
  const DerivationTree &tree_;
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

Sketch Sketch::of(const Subject &subject, int derivation) {
  return Sketcher(subject, derivation).run();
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
