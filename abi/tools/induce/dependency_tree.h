// The tree that a sentence's HEAD fields describe. Words are numbered from 1, as in the file.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "abi/input/conllu.h"

namespace intarsia {

using WordNumber = std::uint32_t;

struct TreeFault {
  WordNumber word = 0;
  std::string reason;
};

// Its memory is kept from one sentence to the next.
class DependencyTree {
 public:
  // Takes words whose heads are in range. Gives why they are no tree, if that is so.
  std::optional<TreeFault> build(std::span<const ConlluWord> words);

  // Gives why the tree is not projective, if that is so.
  std::optional<TreeFault> find_crossing();

  // Breadth first from the root, and from left to right.
  [[nodiscard]] std::span<const WordNumber> order() const { return order_; }

  // From left to right. Those of word 0 are the roots.
  [[nodiscard]] std::span<const WordNumber> dependents(WordNumber word) const {
    return std::span(dependents_).subspan(offsets_[word], offsets_[word + 1] - offsets_[word]);
  }

 private:
  // The words that a word dominates, itself included.
  struct Subtree {
    WordNumber first;
    WordNumber last;
    std::uint32_t size;
  };

  void group_by_head();
  [[nodiscard]] TreeFault describe_cycle() const;

  std::vector<WordNumber> heads_;
  std::vector<std::uint32_t> offsets_;
  std::vector<WordNumber> dependents_;
  std::vector<WordNumber> order_;
  std::vector<Subtree> subtrees_;
};

}  // namespace intarsia
