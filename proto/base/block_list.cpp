#include "proto/base/block_list.h"

#include <utility>

namespace intarsia {
namespace {

constexpr std::ptrdiff_t kHalfBlock = 1024;

}  // namespace

std::uint32_t BlockList::at(std::size_t position) { return *seek(position); }

void BlockList::erase(std::size_t position) {
  const auto place = seek(position);
  blocks_[cursor_].erase(place);
  --size_;
}

void BlockList::insert(std::size_t position, std::uint32_t item) {
  constexpr std::size_t kFirstRoom = 64;
  if (size_ == 0) {
    blocks_[cursor_].reserve(kFirstRoom);
  }
  const auto place = seek(position);
  Block &block = blocks_[cursor_];
  block.insert(place, item);
  ++size_;
  if (std::ssize(block) == 2 * kHalfBlock) {
    Block back(block.begin() + kHalfBlock, block.end());
    block.resize(kHalfBlock);
    blocks_.insert(blocks_.begin() + static_cast<std::ptrdiff_t>(cursor_) + 1, std::move(back));
  }
}

BlockList::Block::iterator BlockList::seek(std::size_t position) {
  while (position < before_cursor_) {
    before_cursor_ -= blocks_[--cursor_].size();
  }
  while (position >= before_cursor_ + blocks_[cursor_].size() && cursor_ + 1 < blocks_.size()) {
    before_cursor_ += blocks_[cursor_++].size();
  }
  return blocks_[cursor_].begin() + static_cast<std::ptrdiff_t>(position - before_cursor_);
}

}  // namespace intarsia
