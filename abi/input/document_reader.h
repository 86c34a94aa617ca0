// Reads a file that is one sentence, with its line ends as they are and without a byte-order mark.
//
// It is UTF-8, or UTF-16 with a mark. Anything else is a Failure with its place, since a guess
// would change the verdict on a file that is to be validated.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "abi/text/encodings.h"
#include "abi/text/line_reader.h"

namespace intarsia {

class DocumentReader {
 public:
  explicit DocumentReader(std::string file) : file_(std::move(file)) {}

  // These three are as those of a LineReader, with the file for its one line.
  void give_parts(std::size_t bytes) { part_bytes_ = bytes; }
  void feed(std::string_view bytes, bool is_last);
  std::optional<Line> next();

 private:
  void append(std::string_view bytes);

  std::string file_;
  std::size_t part_bytes_ = kNoParts;
  std::size_t size_ = 0;  // of the file so far
  std::optional<Utf16Decoder> utf16_;
  bool is_past_mark_ = false;
  bool is_last_ = false;
  bool goes_on_ = false;
  bool is_done_ = false;

  std::string text_;
  std::size_t given_ = 0;  // the bytes at its start that are no longer needed
  Place place_{1, 1};      // of the byte after those
};

}  // namespace intarsia
