// The heaviest trees in order, found lazily (Jiménez and Marzal's recursive enumeration, with an
// explicit stack). A node's next tree either takes a new alternative with each child's heaviest
// tree, or is an earlier tree with one child's replaced by that child's next. So the next tree asks
// for work only along the last one. Cycles are harmless: a tree's parts rank before it.
#include <algorithm>
#include <deque>

#include "backends/engines/forest/component_walk.h"
#include "backends/engines/forest/forest.h"
#include "backends/engines/forest/viterbi.h"

namespace intarsia {
namespace {

std::array<ForestNode, 2> children_of(const RankedTree &tree) {
  return {tree.alternative.first, tree.alternative.second};
}

// Each pair of ranks is made from exactly one other: the second child's always moves on, and the
// first child's only while the second's is still 0.
bool moves_on(const RankedTree &tree, std::size_t side) {
  return children_of(tree)[side] != kNoForestNode && (side == 1 || tree.ranks[1] == 0);
}

class TreeRanking {
 public:
  TreeRanking(Forest &forest, Budget &budget)
      : forest_(forest),
        budget_(budget),
        ranks_after_{forest.may_have_cycles()},
        root_(forest.root()),
        best_(viterbi(forest, root_, budget)),
        rankings_(&budget),
        ranking_of_(&budget),
        alternatives_(&budget) {}

  // Finds the root's next tree, if there is one.
  bool advance() {
    Vec<ForestNode> waiting({root_}, &budget_);
    while (!waiting.empty()) {
      budget_.spend(16);
      const ForestNode child = child_to_advance(waiting.back());
      if (child != kNoForestNode) {
        waiting.push_back(child);
      } else {
        take_next(waiting.back());
        waiting.pop_back();
      }
    }
    return !ranking(root_).exhausted;
  }

  void read_out(std::uint32_t rank, Vec<Choice> &choices) {
    choices.clear();
    Vec<std::pair<ForestNode, std::uint32_t>> pending({{root_, rank}}, &budget_);
    while (!pending.empty()) {
      budget_.spend(4);
      const auto [node, node_rank] = pending.back();
      pending.pop_back();
      const RankedTree &tree = tree_at(node, node_rank);
      choices.push_back({node, tree.alternative});
      for (const std::size_t side : {1, 0}) {
        if (children_of(tree)[side] != kNoForestNode) {
          pending.emplace_back(children_of(tree)[side], tree.ranks[side]);
        }
      }
    }
  }

 private:
  struct Ranking {
    Vec<RankedTree> found;       // heaviest first
    Vec<RankedTree> candidates;  // a heap, short of the successors of the last one found
    bool exhausted = false;
  };

  const RankedTree &tree_at(ForestNode node, std::uint32_t rank) {
    return rank == 0 ? best_[node] : ranking(node).found[rank];
  }

  Ranking &ranking(ForestNode node) {
    Ranking *&known = grow_to(ranking_of_, node);
    if (known == nullptr) {
      known = &rankings_.emplace_back(
          Ranking{Vec<RankedTree>({best_[node]}, &budget_), Vec<RankedTree>(&budget_)});
      alternatives_.clear();
      forest_.expand(node, alternatives_);
      for (std::uint32_t index = 0; index < alternatives_.size(); ++index) {
        if (index != best_[node].index) {
          propose(node, {0, alternatives_[index], index}, *known);
        }
      }
    }
    return *known;
  }

  void propose(ForestNode node, RankedTree tree, Ranking &to) {
    budget_.spend(16);
    tree.log_weight = forest_.log_weight(node, tree.alternative);
    tree.size = 1;
    for (const std::size_t side : {0, 1}) {
      if (const ForestNode child = children_of(tree)[side]; child != kNoForestNode) {
        const std::uint32_t rank = tree.ranks[side];
        const RankedTree &part = rank == 0 ? best_[child] : ranking_of_[child]->found[rank];
        tree.log_weight += part.log_weight;
        tree.size += part.size;
      }
    }
    to.candidates.push_back(tree);
    std::ranges::push_heap(to.candidates, ranks_after_);
  }

  // A child whose next tree is needed for the successors of the node's last, and is not yet known.
  ForestNode child_to_advance(ForestNode node) {
    const RankedTree last = ranking(node).found.back();
    for (const std::size_t side : {0, 1}) {
      if (moves_on(last, side)) {
        const Ranking &child = ranking(children_of(last)[side]);
        if (!child.exhausted && child.found.size() == last.ranks[side] + 1) {
          return children_of(last)[side];
        }
      }
    }
    return kNoForestNode;
  }

  void take_next(ForestNode node) {
    Ranking &own = ranking(node);
    for (const std::size_t side : {0, 1}) {
      RankedTree successor = own.found.back();
      if (moves_on(successor, side) &&
          ++successor.ranks[side] < ranking(children_of(successor)[side]).found.size()) {
        propose(node, successor, own);
      }
    }
    own.exhausted = own.candidates.empty();
    if (!own.exhausted) {
      std::ranges::pop_heap(own.candidates, ranks_after_);
      own.found.push_back(own.candidates.back());
      own.candidates.pop_back();
    }
  }

  Forest &forest_;
  Budget &budget_;
  RanksAfter ranks_after_;
  ForestNode root_;
  Vec<RankedTree> best_;
  std::pmr::deque<Ranking> rankings_;  // only for nodes whose second tree has been asked for
  Vec<Ranking *> ranking_of_;
  Vec<Alternative> alternatives_;
};

}  // namespace

void visit_best_trees(Forest &forest, std::size_t limit, Budget &budget, const TreeVisitor &visit) {
  TreeRanking ranking(forest, budget);
  Vec<Choice> tree(&budget);
  for (std::uint32_t rank = 0; rank < limit && (rank == 0 || ranking.advance()); ++rank) {
    ranking.read_out(rank, tree);
    visit(tree);
  }
}

}  // namespace intarsia
