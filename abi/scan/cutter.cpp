#include "abi/scan/cutter.h"

#include <algorithm>

namespace intarsia {

const std::array<Cutter::Look, 256> Cutter::kLooks = [] {
  std::array<Look, 256> looks{};
  const auto set = [&](char first, char last, Look look) {
    std::fill(looks.begin() + first, looks.begin() + last + 1, look);
  };
  set('\t', '\r', Look::kSpace);
  set(' ', ' ', Look::kSpace);
  set('!', '~', Look::kSign);
  set('_', '_', Look::kUnderscore);
  set('0', '9', Look::kDigit);
  set('A', 'Z', Look::kLetter);
  set('a', 'z', Look::kLetter);
  return looks;
}();

void Cutter::assign(std::string_view text, Cutting cutting) {
  text_ = text;
  splitter_.emplace(text, cutting, false);
  is_raw_ = cutting.split == Split::kRaw;
  is_running_text_ = is_for_running_text(cutting.split);
  keeps_newlines_ = cutting.keeps_newlines;
}

void Cutter::assign(std::string_view text, Extents pieces) {
  text_ = text;
  splitter_.reset();
  is_raw_ = is_running_text_ = false;
  listed_ = pieces;
  near_ = 0;
}

[[gnu::noinline]] std::uint32_t Cutter::end_of(std::uint32_t begin) {
  if (!splitter_) {
    return listed_[index_at(begin)].end;
  }
  splitter_->move_to(begin);
  return begin + static_cast<std::uint32_t>(splitter_->piece_size());
}

[[gnu::noinline]] std::uint32_t Cutter::find_next(std::uint32_t end) {
  if (!splitter_) {
    const std::uint32_t index = index_at(end);
    return index < listed_.size() ? listed_[index].begin : size();
  }
  splitter_->move_to(end);
  if (!is_raw_) {
    splitter_->skip_space();
  }
  return static_cast<std::uint32_t>(splitter_->offset());
}

std::uint32_t Cutter::index_at(std::uint32_t offset) {
  constexpr std::uint32_t kReach = 2;
  const std::size_t first = near_ - std::min(near_, kReach);
  const std::size_t last = std::min<std::size_t>(near_ + kReach, listed_.size());
  const bool is_near = (first == 0 || listed_[first - 1].begin < offset) &&
                       (last == listed_.size() || listed_[last].begin >= offset);
  const Extents among = is_near ? listed_.subspan(first, last - first) : listed_;
  const auto found = std::ranges::lower_bound(among, offset, {}, &Extent::begin);
  return near_ = static_cast<std::uint32_t>(found - listed_.begin());
}

// Moves the search on by a piece, if there is one.
[[gnu::noinline]] bool Cutter::take_piece() {
  if (search_.next == size()) {
    return false;
  }
  search_.end = end_of(search_.next);
  search_.next = next(search_.end);
  return true;
}

// Moves it to the first piece that ends there or later.
bool Cutter::seek(std::uint32_t at) {
  while (search_.end < at) {
    if (!take_piece()) {
      return false;
    }
  }
  return true;
}

}  // namespace intarsia
