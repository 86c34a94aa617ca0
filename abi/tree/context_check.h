// The sink that tests the text contexts of a parse's rules, hidden ones included.
#pragma once

#include <cstdint>
#include <optional>

#include "abi/scan/sentence_text.h"
#include "abi/tree/tree_walk.h"

namespace intarsia {

// A node at which a parse fails.
struct Refusal {
  std::uint32_t rule;
  Extent extent;
  bool is_of_context = false;  // and not of a guard
};

class ContextCheck {
 public:
  static constexpr bool kSeesHidden = true;

  ContextCheck(const TextContexts &contexts, SentenceText &text, Budget &budget)
      : contexts_(contexts), text_(text), open_(&budget), unplaced_(&budget) {}

  void open(NodeName /*name*/, std::int32_t rule) {
    open_.push_back({static_cast<std::uint32_t>(rule), {kNoNode, 0}, true});
  }

  // A node begins at its first leaf, and an empty one lies at the leaf before it or else after it.
  void leaf(const Leaf &leaf) {
    for (auto node = open_.rbegin(); node != open_.rend() && node->extent.begin == kNoNode;
         ++node) {
      node->extent.begin = leaf.extent.begin;
    }
    for (; !unplaced_.empty(); unplaced_.pop_back()) {
      test({unplaced_.back(), {leaf.extent.begin, leaf.extent.begin}, true});
    }
    end_ = leaf.extent.end;
  }

  void close() {
    Refusal node = open_.back();
    open_.pop_back();
    if (!end_ && !open_.empty()) {
      unplaced_.push_back(node.rule);
      return;
    }
    node.extent = {std::min(node.extent.begin, end_.value_or(0)), end_.value_or(0)};
    for (test(node); !unplaced_.empty(); unplaced_.pop_back()) {
      test({unplaced_.back(), node.extent, true});
    }
  }

  void restart() {
    open_.clear();
    unplaced_.clear();
    end_.reset();
    refusal.reset();
  }

  std::optional<Refusal> refusal;  // the first

 private:
  void test(Refusal node) {
    for (const TextTest each : contexts_.of_rule(node.rule)) {
      if (!refusal && !text_.holds(each, each.is_left ? node.extent.begin : node.extent.end)) {
        refusal = node;
      }
    }
  }

  const TextContexts &contexts_;
  SentenceText &text_;
  Vec<Refusal> open_;
  Vec<std::uint32_t> unplaced_;       // the rules of empty nodes before the first leaf
  std::optional<std::uint32_t> end_;  // of the last leaf
};

}  // namespace intarsia
