// The first of the heaviest parses in the written order.
//
// A node's first tree is made of its children's first trees, since of two trees that begin at one
// vertex neither is the beginning of the other. So each node chooses an alternative by comparing
// its children, and two nodes are compared through what they have chosen. Both are done only on
// demand, and remembered. Under E -> E '+' E that touches a square of nodes, where the forest is a
// cube.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "backends/engines/context_free/order/heaviest_parses.h"
#include "backends/engines/context_free/order/span_forest.h"
#include "backends/sdk/engine.h"

namespace intarsia::context_free {

class FirstParse {
 public:
  FirstParse(const WrittenOrder &order, Budget &budget);

  // The uses include those of every heaviest parse, as SpanForest::reset takes them.
  void find(const Input &input, std::span<const RuleUse> uses);

  // The leftmost derivation that it found.
  [[nodiscard]] std::span<const Step> steps() const { return steps_; }
  [[nodiscard]] Ends ends() const { return input_.reported(ends_); }
  [[nodiscard]] bool is(std::span<const Step> other_steps, Ends other_ends) const;

 private:
  enum class Order : std::uint8_t { kBefore, kSame, kAfter };

  // No verdict means that a task has been added, after which the question is to be asked again.
  using Verdict = std::optional<Order>;

  static constexpr std::uint32_t kUnknown = UINT32_MAX - 1;

  struct Choice {
    Alternative alternative{.label = kUnknown};  // its label may be known before the rest
    bool is_made = false;

    // For a loop: its rounds, and a shorter loop that it begins with. These are Myers's jump
    // pointers, by which any beginning is found in logarithmic time.
    std::uint32_t rounds = 0;
    ForestNode jump = kNoForestNode;
  };

  // To compare two nodes or, if there is no second, to choose among the first one's `candidates_`.
  struct Task {
    ForestNode node;
    ForestNode other;
    std::uint32_t first = 0;
    std::uint32_t best = 0;
    std::uint32_t next = 0;
  };

  Choice &choice(ForestNode node);
  void list_candidates(ForestNode node);
  std::uint32_t rank(ForestNode node);
  bool has_chosen(ForestNode node);
  void run_tasks();
  bool choose(std::size_t task);
  bool compare_choices(ForestNode a, ForestNode b);
  Verdict compare(ForestNode a, ForestNode b);
  Verdict compare(ForestNode parent, Alternative a, Alternative b);
  Verdict compare_loops(Alternative a, Alternative b);
  std::uint32_t rounds(ForestNode loop) { return loop == kNoForestNode ? 0 : choice(loop).rounds; }
  ForestNode with_rounds(ForestNode loop, std::uint32_t count);
  Alternative chosen(ForestNode node);
  void derive();

  const WrittenOrder &order_;
  Budget &budget_;
  Input input_;
  SpanForest forest_;
  std::optional<HeaviestParses> parses_;
  PodVector<std::uint32_t> choice_indices_;  // by node, from 1; most nodes are never looked at
  PodVector<Choice> choices_;
  FlatMap orders_;  // by two nodes
  PodVector<Task> tasks_;
  Vec<Alternative> candidates_;
  PodVector<ForestNode> open_;
  PodVector<Step> steps_;
  PodVector<std::uint32_t> ends_;
};

}  // namespace intarsia::context_free
