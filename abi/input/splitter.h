// Divides a sentence's text into tokens, in each of the ways of intarsia_split.
#pragma once

#include <algorithm>
#include <string_view>

#include "abi/text/unicode.h"
#include "intarsia/intarsia.h"

namespace intarsia {

class Splitter {
 public:
  // `text` is valid UTF-8.
  Splitter(std::string_view text, intarsia_split split) : rest_(text), split_(split) {
    if (split != INTARSIA_SPLIT_NUL) {
      skip_space();
      skip_lone_epsilon();
    }
  }

  [[nodiscard]] bool done() const { return rest_.empty(); }

  std::string_view next() {
    if (split_ == INTARSIA_SPLIT_NUL) {
      const std::string_view token = take(std::min(rest_.find('\0'), rest_.size()));
      rest_.remove_prefix(rest_.empty() ? 0 : 1);
      return token;
    }
    const std::string_view token =
        take(split_ == INTARSIA_SPLIT_WORDS ? word_size() : first_grapheme_size(rest_));
    skip_space();
    return token;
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

  void skip_space() {
    for (std::size_t size = 0; !rest_.empty() && (size = space_size(0)) > 0;) {
      rest_.remove_prefix(size);
    }
  }

  void skip_lone_epsilon() {
    constexpr std::string_view kEpsilon = "ε";
    if (const std::string_view whole = rest_; whole.starts_with(kEpsilon)) {
      rest_.remove_prefix(kEpsilon.size());
      skip_space();
      rest_ = rest_.empty() ? rest_ : whole;
    }
  }

  std::string_view take(std::size_t size) {
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return token;
  }

  std::string_view rest_;
  intarsia_split split_;
};

}  // namespace intarsia
