// Texts that a pattern is likely to match. The sampler passes over what a pattern asks about the
// text around a place, so whoever uses a sample must check it against the pattern.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "abi/pattern/syntax_tree.h"

namespace intarsia::regex {

class Sampler {
 public:
  // Gives a number from the first to the second. The lower it is, the plainer the sample.
  using Choose = std::function<std::size_t(std::size_t least, std::size_t most)>;

  Sampler(SyntaxTree tree, Budget &budget);

  [[nodiscard]] std::string sample(const Choose &choose, Budget &budget) const;

 private:
  SyntaxTree tree_;
  std::vector<std::u32string> members_;  // some of each class, the plainest first
};

}  // namespace intarsia::regex
