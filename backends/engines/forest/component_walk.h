// Walks a forest from the leaves up, by strongly connected components (Tarjan), without recursion.
#pragma once

#include <algorithm>
#include <span>

#include "backends/engines/forest/forest.h"

namespace intarsia {

// Grows an array that is indexed by node, since a forest numbers its nodes as it goes.
template <class T>
T &grow_to(Vec<T> &by_node, ForestNode node, const T &blank = {}) {
  if (node >= by_node.size()) [[unlikely]] {
    by_node.resize(std::max<std::size_t>({node + std::size_t{1}, 2 * by_node.size(), 256}), blank);
  }
  return by_node[node];
}

// Nodes that all reach one another. Every other node that they reach has been visited.
struct Component {
  std::span<const ForestNode> nodes;
  bool cyclic;                                // if not, there is one node
  std::span<const Alternative> alternatives;  // those of the first node
};

class ComponentWalk {
 public:
  ComponentWalk(Forest &forest, Budget &budget)
      : forest_(forest),
        budget_(budget),
        depth_(&budget),
        open_(&budget),
        path_(&budget),
        alternatives_(&budget) {}

  // Calls `visit(Component)` for each component under `root`, until it returns false.
  template <class Visit>
  bool run(ForestNode root, Visit visit) {
    for (enter(root); !path_.empty();) {
      if (descend()) {
        continue;
      }
      const Frame frame = path_.back();
      path_.pop_back();
      const std::uint32_t depth = depth_[frame.node];
      if (frame.lowest < depth) {
        path_.back().lowest = std::min(path_.back().lowest, frame.lowest);
      } else {
        const auto nodes = std::span(open_).subspan(depth - 1);
        if (!visit(Component{nodes, frame.lowest == depth,
                             std::span(alternatives_).subspan(frame.begin)})) {
          return false;
        }
        std::ranges::for_each(nodes, [&](ForestNode node) { depth_[node] = kClosed; });
        open_.resize(depth - 1);
      }
      alternatives_.resize(frame.begin);
    }
    return true;
  }

 private:
  static constexpr std::uint32_t kUnseen = 0;
  static constexpr std::uint32_t kClosed = std::numeric_limits<std::uint32_t>::max();

  struct Frame {
    ForestNode node;
    std::uint32_t lowest;  // the least depth of an open node that it is known to reach
    std::size_t begin;     // its alternatives are those from here on, while it is the top frame
    std::size_t next;      // the first of them whose children are not all seen
  };

  void enter(ForestNode node) {
    open_.push_back(node);
    grow_to(depth_, node) = static_cast<std::uint32_t>(open_.size());
    const std::size_t begin = alternatives_.size();
    path_.push_back({node, kClosed, begin, begin});
    forest_.expand(node, alternatives_);
    budget_.spend(4 * (alternatives_.size() - begin));
  }

  // Enters the top frame's next unseen child, if it has one.
  bool descend() {
    for (Frame &frame = path_.back(); frame.next < alternatives_.size(); ++frame.next) {
      for (const ForestNode child :
           {alternatives_[frame.next].first, alternatives_[frame.next].second}) {
        const std::uint32_t depth = child == kNoForestNode ? kClosed : grow_to(depth_, child);
        if (depth == kUnseen) {
          enter(child);
          return true;
        }
        frame.lowest = std::min(frame.lowest, depth);
      }
    }
    return false;
  }

  Forest &forest_;
  Budget &budget_;
  Vec<std::uint32_t> depth_;  // by node: kUnseen, kClosed, or its place in `open_`, from 1
  Vec<ForestNode> open_;      // seen, and not yet in a finished component
  Vec<Frame> path_;
  Vec<Alternative> alternatives_;
};

}  // namespace intarsia
