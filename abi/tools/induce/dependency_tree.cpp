#include "abi/tools/induce/dependency_tree.h"

#include <algorithm>
#include <numeric>

namespace intarsia {

std::optional<TreeFault> DependencyTree::build(std::span<const ConlluWord> words) {
  heads_.assign(1, 0);
  for (const ConlluWord &word : words) {
    if (!word.head) {
      const auto number = static_cast<WordNumber>(heads_.size());
      return TreeFault{number, "word " + std::to_string(number) + " has no HEAD"};
    }
    heads_.push_back(*word.head);
  }
  group_by_head();
  const std::span<const WordNumber> roots = dependents(0);
  if (roots.size() > 1) {
    return TreeFault{roots[1], "it has more than one root: words " + std::to_string(roots[0]) +
                                   " and " + std::to_string(roots[1]) + " both have HEAD 0"};
  }
  order_.assign(roots.begin(), roots.end());
  for (std::size_t done = 0; done < order_.size(); ++done) {
    const std::span<const WordNumber> next = dependents(order_[done]);
    order_.insert(order_.end(), next.begin(), next.end());
  }
  if (order_.size() < words.size()) {
    return describe_cycle();
  }
  return std::nullopt;
}

// A counting sort. Filling each group from its end leaves its offset at its start.
void DependencyTree::group_by_head() {
  const auto count = static_cast<WordNumber>(heads_.size() - 1);
  offsets_.assign(count + 2, 0);
  for (WordNumber word = 1; word <= count; ++word) {
    ++offsets_[heads_[word]];
  }
  std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
  dependents_.resize(count);
  for (WordNumber word = count; word >= 1; --word) {
    dependents_[--offsets_[heads_[word]]] = word;
  }
}

// The heads above a word that the root does not reach lead into a cycle.
TreeFault DependencyTree::describe_cycle() const {
  std::vector<bool> seen(heads_.size());
  for (const WordNumber word : order_) {
    seen[word] = true;
  }
  auto word =
      static_cast<WordNumber>(std::find(seen.begin() + 1, seen.end(), false) - seen.begin());
  for (; !seen[word]; word = heads_[word]) {
    seen[word] = true;
  }
  return {word, "it has a cycle: the HEADs lead from word " + std::to_string(word) +
                    " back to itself, and never to 0"};
}

// A tree is projective if every subtree is an unbroken run of words.
std::optional<TreeFault> DependencyTree::find_crossing() {
  subtrees_.clear();
  for (WordNumber word = 0; word < heads_.size(); ++word) {
    subtrees_.push_back({word, word, 1});
  }
  for (std::size_t left = order_.size(); left > 0; --left) {
    const WordNumber word = order_[left - 1];
    const auto [first, last, size] = subtrees_[word];
    if (last - first + 1 != size) {
      return TreeFault{word, "it is not projective: other words interrupt the subtree of word " +
                                 std::to_string(word)};
    }
    Subtree &above = subtrees_[heads_[word]];
    above = {std::min(above.first, first), std::max(above.last, last), above.size + size};
  }
  return std::nullopt;
}

}  // namespace intarsia
