// Trees in the order of an odometer: the last choice in preorder that has another alternative moves
// on, and all after it start afresh. Only the nodes of the trees visited are ever expanded.
#include "backends/engines/forest/forest.h"

namespace intarsia {
namespace {

class Odometer {
 public:
  Odometer(Forest &forest, Budget &budget)
      : forest_(forest),
        budget_(budget),
        tree_(&budget),
        dials_(&budget),
        pending_(&budget),
        alternatives_(&budget) {
    fill(push(forest.root(), kNothing), 0);
  }

  [[nodiscard]] Tree tree() const { return tree_; }

  // Moves to the next tree, if there is one.
  bool advance() {
    while (!dials_.empty()) {
      const Dial dial = dials_.back();
      dials_.pop_back();
      tree_.pop_back();
      if (dial.has_next) {
        pending_.resize(dial.pending_size);
        fill(dial.entry, dial.index + 1);
        return true;
      }
    }
    return false;
  }

 private:
  static constexpr std::size_t kNothing = std::numeric_limits<std::size_t>::max();

  // The nodes still to be derived form a linked stack that is never overwritten, so one index
  // restores it to any earlier state.
  struct Pending {
    ForestNode node;
    std::size_t below;
  };

  // The state in which a choice was made.
  struct Dial {
    std::size_t entry;
    std::size_t pending_size;
    std::uint32_t index;
    bool has_next;
  };

  std::size_t push(ForestNode node, std::size_t below) {
    if (node == kNoForestNode) {
      return below;
    }
    pending_.push_back({node, below});
    return pending_.size() - 1;
  }

  // Takes alternative `index` for the top of the stack, and the first for every node after it.
  void fill(std::size_t top, std::uint32_t index) {
    for (; top != kNothing; index = 0) {
      const auto [node, below] = pending_[top];
      alternatives_.clear();
      forest_.expand(node, alternatives_);
      budget_.spend(4 + alternatives_.size());
      const Alternative chosen = alternatives_[index];
      tree_.push_back({node, chosen});
      dials_.push_back({top, pending_.size(), index, index + 1 < alternatives_.size()});
      top = push(chosen.first, push(chosen.second, below));
    }
  }

  Forest &forest_;
  Budget &budget_;
  Vec<Choice> tree_;
  Vec<Dial> dials_;  // one for each choice
  Vec<Pending> pending_;
  Vec<Alternative> alternatives_;
};

// The odometer's first tree, without the means to move on.
Vec<Choice> first_tree(Forest &forest, Budget &budget) {
  Vec<Choice> tree(&budget);
  Vec<Alternative> alternatives(&budget);
  for (Vec<ForestNode> pending({forest.root()}, &budget); !pending.empty();) {
    const ForestNode node = pending.back();
    pending.pop_back();
    alternatives.clear();
    forest.expand(node, alternatives);
    budget.spend(4 + alternatives.size());
    tree.push_back({node, alternatives.front()});
    for (const ForestNode child : {alternatives.front().second, alternatives.front().first}) {
      if (child != kNoForestNode) {
        pending.push_back(child);
      }
    }
  }
  return tree;
}

// The forest with the same cost for every node, so that its heaviest trees are its smallest.
class SmallestFirst final : public Forest {
 public:
  explicit SmallestFirst(Forest &forest) : forest_(forest) {}

  ForestNode root() override { return forest_.root(); }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override {
    forest_.expand(node, alternatives);
  }
  [[nodiscard]] double log_weight(ForestNode /*node*/,
                                  const Alternative & /*alternative*/) const override {
    return -1;
  }
  [[nodiscard]] bool may_have_cycles() const override { return true; }

 private:
  Forest &forest_;
};

}  // namespace

void visit_first_trees(Forest &forest, std::size_t limit, Budget &budget,
                       const TreeVisitor &visit) {
  if (forest.may_have_cycles()) {  // An odometer could go round a cycle for ever.
    SmallestFirst smallest(forest);
    visit_best_trees(smallest, limit, budget, visit);
    return;
  }
  if (limit == 1) {
    visit(first_tree(forest, budget));
    return;
  }
  Odometer odometer(forest, budget);
  for (std::size_t rank = 0; rank < limit && (rank == 0 || odometer.advance()); ++rank) {
    visit(odometer.tree());
  }
}

}  // namespace intarsia
