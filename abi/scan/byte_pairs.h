// The first two bytes that a text must have for some terminal to begin there. A search passes over
// all other places at the cost of one look into a table that fits the cache. Half of all words
// begin as some terminal does, so after two letters it knows what may come third as well.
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

  // For a pair that it holds, where no piece ends between two letters.
  [[nodiscard]] bool goes_on(char first, char second, char third) const {
    return !is_letter(first) || !is_letter(second) || static_cast<std::int8_t>(third) < 0 ||
           (thirds_[letter(first) * kLetters + letter(second)] >> letter(third) & 1) != 0;
  }

  static bool is_letter(char byte) { return letter(byte) < kLetters; }

  void add(Ascii firsts, Ascii seconds) {
    for (std::size_t first = 0; first < firsts.size(); ++first) {
      if (firsts[first]) {
        add_row(first, seconds);
        add_any_third(static_cast<char>(first), seconds);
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
    if (key.size() > 1 && is_letter(key[0]) && is_letter(key[1])) {
      const char third = key.size() > 2 ? key[2] : ' ';
      thirds_[letter(key[0]) * kLetters + letter(key[1])] |=
          static_cast<std::int8_t>(third) < 0 ? UINT32_MAX : 1U << letter(third);
    }
    add_rare_rows();
  }

  void operator|=(const BytePairs &more) {
    for (std::size_t index = 0; index < words_.size(); ++index) {
      words_[index] |= more.words_[index];
    }
    for (std::size_t index = 0; index < thirds_.size(); ++index) {
      thirds_[index] |= more.thirds_[index];
    }
  }

 private:
  static constexpr std::size_t kWordsPerRow = 4;
  static constexpr std::size_t kLetters = 26;

  // Its place in the alphabet, whatever its case, or kLetters for any other byte.
  static std::size_t letter(char byte) {
    return std::min<std::size_t>(static_cast<std::uint8_t>((byte | 0x20) - 'a'), kLetters);
  }

  void add_any_third(char first, Ascii seconds) {
    for (std::size_t second = 0; second < kLetters && is_letter(first); ++second) {
      if (seconds['a' + second] || seconds['A' + second]) {
        thirds_[letter(first) * kLetters + second] = UINT32_MAX;
      }
    }
  }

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
  std::array<std::uint32_t, kLetters * kLetters> thirds_{};  // a bit for each `letter`
};

}  // namespace intarsia
