// A place in grammar text, which is valid UTF-8 with an LF at the end of each line.
#pragma once

#include <cstddef>
#include <string_view>

#include "proto/base/diagnostic.h"

namespace intarsia {

struct Cursor {
  std::string_view rest;
  Place place{1, 1};

  // These two stay within the line.
  void advance(std::size_t size);
  void skip_spaces();

  void skip_line();

  // Skips what may lie between two tokens: spaces, and a backslash with the line end and the
  // comment lines after it. As in NLTK, a blank line ends the statement even then.
  void skip_gap();

  // Skips the line, and those that a backslash joins to it beyond doubt. After a # it may be part
  // of a comment; only the tokens can tell.
  void skip_sure_continuations();

  // A comment counts as the end of its line.
  [[nodiscard]] bool at_line_end() const {
    return rest.empty() || rest.front() == '\n' || rest.front() == '#';
  }
  [[nodiscard]] std::string_view rest_of_line() const { return rest.substr(0, rest.find('\n')); }
};

}  // namespace intarsia
