// A sequence that is edited anywhere, a million times, without the cost of shifting it all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace intarsia {

// Kept in blocks of about the square root of the longest sentence, so that an edit passes and moves
// at most that many words, in whatever order a derivation takes its steps.
class BlockList {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }

  // Positions must be in range. Neighbouring ones are found at once.
  std::uint32_t at(std::size_t position);
  void erase(std::size_t position);
  void insert(std::size_t position, std::uint32_t item);

 private:
  using Block = std::vector<std::uint32_t>;

  // Moves the cursor to the block that holds a position, or to the last, and gives its place there.
  Block::iterator seek(std::size_t position);

  std::vector<Block> blocks_{1};
  std::size_t size_ = 0;
  std::size_t cursor_ = 0;         // a block
  std::size_t before_cursor_ = 0;  // the items in the blocks before it
};

}  // namespace intarsia
