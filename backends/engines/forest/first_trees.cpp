// Trees in the order of an odometer: the last choice in preorder that has another alternative moves
// on, and all after it start afresh. Only the nodes of the trees visited are ever expanded.
#include "backends/engines/forest/forest.h"
#include "proto/base/pod_vector.h"

namespace intarsia {
namespace {

class Odometer {
 public:
  Odometer(Forest &forest, Budget &budget)
      : forest_(forest),
        budget_(budget),
        tree_(budget),
        dials_(budget),
        pending_(budget),
        alternatives_(&budget) {
    fill(push(forest.root(), kNothing), 0);
  }

  [[nodiscard]] Tree tree() const { return tree_; }

  // Moves to the next tree, if there is one.
  bool advance() {
    if (dials_.empty()) {
      return false;
    }
    const Dial dial = dials_.pop();
    tree_.extend_to(tree_.begin() + dial.tree_size);
    pending_.extend_to(pending_.begin() + dial.pending_size);
    fill(dial.entry, dial.index + 1);
    return true;
  }

 private:
  static constexpr std::uint32_t kNothing = std::numeric_limits<std::uint32_t>::max();

  // The nodes still to be derived form a linked stack. What a dial has seen of it is never
  // overwritten, so one index restores it to that state.
  struct Pending {
    ForestNode node;
    std::uint32_t below;
  };

  // The state in which a choice was made that has another alternative.
  struct Dial {
    std::uint32_t entry;
    std::uint32_t pending_size;
    std::uint32_t tree_size;
    std::uint32_t index;
  };

  std::uint32_t push(ForestNode node, std::uint32_t below) {
    if (node == kNoForestNode) {
      return below;
    }
    pending_.push({node, below});
    return pending_.size() - 1;
  }

  // Takes alternative `index` for the top of the stack, and the first for every node after it.
  void fill(std::uint32_t top, std::uint32_t index) {
    for (; top != kNothing; index = 0) {
      const auto [node, below] = pending_[top];
      alternatives_.clear();
      forest_.expand(node, alternatives_);
      budget_.spend(4 + alternatives_.size());
      if (index + 1 < alternatives_.size()) {
        dials_.push({top, pending_.size(), tree_.size(), index});
      } else if (dials_.empty() || top >= dials_.back().pending_size) {
        pending_.extend_to(pending_.begin() + top);
      }
      const Alternative chosen = alternatives_[index];
      tree_.push({node, chosen});
      top = push(chosen.first, push(chosen.second, below));
    }
  }

  Forest &forest_;
  Budget &budget_;
  PodVector<Choice> tree_;
  PodVector<Dial> dials_;
  PodVector<Pending> pending_;
  Vec<Alternative> alternatives_;
};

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
  Odometer odometer(forest, budget);
  for (std::size_t rank = 0; rank < limit && (rank == 0 || odometer.advance()); ++rank) {
    visit(odometer.tree());
  }
}

}  // namespace intarsia
