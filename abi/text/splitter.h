// Cuts a sentence's text into pieces, in each of the ways of v1.Split.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

#include "abi/text/unicode.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// The bytes of a text from `begin` up to `end`.
struct Extent {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  static Extent of(std::string_view part, std::string_view text) {
    const auto begin = static_cast<std::uint32_t>(part.data() - text.data());
    return {begin, begin + static_cast<std::uint32_t>(part.size())};
  }

  [[nodiscard]] std::string_view in(std::string_view text) const {
    return {text.data() + begin, end - begin};
  }
};

using Extents = std::span<const Extent>;

// How a text is cut into pieces.
struct Cutting {
  Split split = Split::kWords;
  bool keeps_newlines = false;  // whether LF, CR LF and CR are pieces, and not white space
};

// The size of the piece that begins at that offset of valid UTF-8, under a split for running text.
std::size_t running_piece_size(std::string_view text, std::size_t at, Split split);

class Splitter {
 public:
  // `text` is valid UTF-8. A line cannot be empty, so there a lone ε stands for that, except under
  // the splits for which it is a letter like any other.
  Splitter(std::string_view text, Cutting cutting, bool is_line = true)
      : text_(text), rest_(text), split_(cutting.split), keeps_newlines_(cutting.keeps_newlines) {
    if (split_ != Split::kRaw) {
      skip_space();
    }
    if (split_ != Split::kRaw && split_ != Split::kTokens && is_line) {
      skip_lone_epsilon();
    }
  }
  Splitter(std::string_view text, Split split) : Splitter(text, Cutting{split}) {}

  // Goes on from an offset at which a piece begins or ends.
  void move_to(std::size_t at) { rest_ = text_.substr(at); }

  [[nodiscard]] std::size_t offset() const { return text_.size() - rest_.size(); }

  void skip_space() {
    for (std::size_t size = 0; !rest_.empty() && (size = space_size(0)) > 0;) {
      rest_.remove_prefix(size);
    }
  }

  [[nodiscard]] std::size_t piece_size() const {
    switch (split_) {
      case Split::kWords:
        return word_size();
      case Split::kRaw:
        return first_code_point(rest_).size;
      case Split::kCharacters:
        return first_grapheme_size(rest_);
      default:
        return running_piece_size(text_, offset(), split_);
    }
  }

  [[nodiscard]] bool done() const { return rest_.empty(); }

  std::string_view next() {
    const std::string_view piece = rest_.substr(0, piece_size());
    rest_.remove_prefix(piece.size());
    if (split_ != Split::kRaw) {
      skip_space();
    }
    return piece;
  }

  // Under Split::kWords, takes words for as long as each is up to seven bytes of printable ASCII
  // before one space, as most are. `take` gets each, and its bytes as a number, and may decline it.
  // There is no branch on a word's length, which no processor can guess.
  template <class Take>
  void take_short_words(Take take) {
    constexpr std::uint64_t kEachByte = 0x0101010101010101;
    std::uint64_t bytes = 0;
    const char *next = rest_.data();
    const char *const end = next + rest_.size();
    for (bool more = split_ == Split::kWords; more && end - next >= 8;) {
      std::memcpy(&bytes, next, sizeof bytes);
      const int size = std::countr_zero(((bytes - '!' * kEachByte) | bytes) & 0x80 * kEachByte) / 8;
      more = size > 0 && size < 8 && next[size] == ' ' &&
             take(std::string_view(next, size), bytes & ~(UINT64_MAX << 8 * size));
      next += more ? size + 1 : 0;
    }
    rest_ = {next, end};
    if (split_ == Split::kWords) {
      skip_space();
    }
  }

 private:
  // The size of the white space that begins at `at`, or 0. Printable ASCII needs no table.
  [[nodiscard]] std::size_t space_size(std::size_t at) const {
    const auto byte = static_cast<unsigned char>(rest_[at]);
    if (byte > ' ' && byte < 0xC2) {
      return 0;
    }
    if (byte == ' ') {
      return 1;
    }
    if (byte == '\n' || byte == '\r') {
      return keeps_newlines_ ? 0 : 1;
    }
    const CodePoint point = first_code_point(rest_.substr(at));
    return is_white_space(point.value) ? point.size : 0;
  }

  [[nodiscard]] std::size_t word_size() const {
    std::size_t size = 1;
    while (size < rest_.size() && space_size(size) == 0) {
      ++size;
    }
    return size;
  }

  void skip_lone_epsilon() {
    constexpr std::string_view kEpsilon = "ε";
    if (const std::string_view whole = rest_; whole.starts_with(kEpsilon)) {
      rest_.remove_prefix(kEpsilon.size());
      skip_space();
      rest_ = rest_.empty() ? rest_ : whole;
    }
  }

  std::string_view text_;
  std::string_view rest_;
  Split split_;
  bool keeps_newlines_;
};

}  // namespace intarsia
