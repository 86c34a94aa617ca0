// The first two bytes that a text must have for some terminal to begin there. A search passes over
// all other places at the cost of one look into a table that fits the cache.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

#include "abi/pattern/nfa.h"

namespace intarsia {

// It may hold more pairs than it has been given. So only ASCII is told apart, since any other
// character may be respelt or folded.
class BytePairs {
 public:
  using Ascii = regex::Nfa::Ascii;

  [[nodiscard]] bool holds(char first, char second) const {
    const unsigned pair = static_cast<std::uint8_t>(first) << 8 | static_cast<std::uint8_t>(second);
    return (words_[pair / 64] >> pair % 64 & 1) != 0;
  }

  void add(Ascii firsts, Ascii seconds) {
    for (std::size_t first = 0; first < firsts.size(); ++first) {
      if (firsts[first]) {
        add_row(first, seconds);
      }
    }
    add_rare_rows();
  }

  // For a quoted terminal or an entry, as `key_of_literal` gives it.
  void add(std::string_view key, bool ignore_case) {
    const auto other_case = [&](char byte) {
      return ignore_case && byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
    };
    const bool has_second = key.size() > 1 && static_cast<std::int8_t>(key[1]) > ' ';
    const Ascii seconds = has_second ? Ascii().set(key[1]).set(other_case(key[1])) : ~Ascii();
    if (!key.empty() && static_cast<std::int8_t>(key[0]) >= 0) {
      add_row(key[0], seconds);
      add_row(other_case(key[0]), seconds);
    } else if (ignore_case) {  // A capital and a mark may fold to one character.
      add(~Ascii(), Ascii());
    }
    add_rare_rows();
  }

  void operator|=(const BytePairs &more) {
    for (std::size_t index = 0; index < words_.size(); ++index) {
      words_[index] |= more.words_[index];
    }
  }

 private:
  static constexpr std::size_t kWordsPerRow = 4;

  void add_row(std::size_t first, Ascii seconds) {
    std::uint64_t *const row = &words_[first * kWordsPerRow];
    row[0] |= (seconds << 64 >> 64).to_ullong();
    row[1] |= (seconds >> 64).to_ullong();
    row[2] = row[3] = UINT64_MAX;
  }

  // Those of the bytes that begin a character beyond ASCII.
  void add_rare_rows() {
    if (words_.back() == 0) {
      std::fill(words_.begin() + 0xC0 * kWordsPerRow, words_.end(), UINT64_MAX);
    }
  }

  std::array<std::uint64_t, 256 * kWordsPerRow> words_{};
};

}  // namespace intarsia
