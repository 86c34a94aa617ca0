// The heaviest parses under contexts, weighed anew by the written order.
//
// The context-free engine puts trees in that order, given the stretches that their rules cover. It
// gets those of the heaviest parses, and its first tree is the model. A node here is a node of the
// parses together with its place in the model, and each choice off the model costs 1. So the best
// tree is the model. If that is no heaviest parse itself, because a context depends on how another
// part of the tree is parsed, the best tree is one that comes close.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "backends/engines/collapsing_chart/parses/scheduled_forest.h"
#include "backends/engines/context_free/order/first_parse.h"
#include "backends/engines/forest/viterbi.h"
#include "proto/base/numbering.h"

namespace intarsia::chart {

class TiedForest final : public Forest {
 public:
  // The parses are of a phrase-structure grammar.
  TiedForest(ScheduledForest &parses, const context_free::WrittenOrder &order, const Input &input,
             Budget &budget);

  // The best tree, as one of `parses`.
  Vec<Choice> best_parse();

  ForestNode root() override { return 0; }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override { return parses_.may_have_cycles(); }

 private:
  // Neighbours in `model_`. A node off the model has none.
  struct Row {
    std::uint32_t first = 0;
    std::uint32_t count = 0;

    friend bool operator==(Row, Row) = default;
  };

  struct ModelNode {
    std::uint32_t end = 0;
    std::uint32_t rule = kNoRule;
    Row children;
  };

  struct Node {
    ForestNode original;
    Row place;

    [[nodiscard]] std::uint64_t bits() const {
      return pair_key(place.first, place.count) * 0x9E3779B97F4A7C15 + original;
    }
    friend bool operator==(const Node &, const Node &) = default;
  };

  void expand_heaviest(ForestNode original, Vec<Alternative> &alternatives);

  // Empty if only one parse is the heaviest.
  Vec<context_free::RuleUse> tied_uses();
  void take_model(const context_free::FirstParse &first, const context_free::WrittenOrder &order);

  // The places of an alternative's two children, unless it leaves the model.
  [[nodiscard]] std::optional<std::array<Row, 2>> follow(Node node, Alternative original) const;
  [[nodiscard]] Alternative original_of(Alternative alternative) const;

  ScheduledForest &parses_;
  const SkeletonForest &trees_;
  Budget &budget_;
  Vec<RankedTree> best_;
  Vec<ModelNode> model_;  // it begins with the start symbol between the two walls
  Numbering<Node> nodes_;
};

}  // namespace intarsia::chart
