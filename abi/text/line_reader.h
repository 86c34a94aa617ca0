// The one place where a user's file, be it a grammar, sentences or a treebank, becomes UTF-8 lines.
//
// A byte-order mark settles the encoding. Without one, the first line that is not ASCII does: UTF-8
// if it is valid as such, otherwise Windows-1252. A later line that contradicts it is an error,
// since either reading would garble part of the file. Every decision is taken on a whole line, so
// the result does not depend on how the file is cut into pieces. Where a long line is given in
// parts, each part is judged as a line is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "abi/text/encodings.h"
#include "intarsia/intarsia.h"
#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {

struct Line {
  std::string_view text;  // valid UTF-8, without a NUL or its line end
  std::uint64_t number = 0;
  bool continues = false;  // it is a part of a line, and not the first
  bool goes_on = false;    // it is a part of a line, and not the last

  [[nodiscard]] bool is_part() const { return continues || goes_on; }
};

inline constexpr std::size_t kMaxCharacterBytes = 4;

// The size of the parts of a reader that gives none.
inline constexpr std::size_t kNoParts = SIZE_MAX / 2;

class LineReader {
 public:
  // `malformed` is the status of the Failure for a file that cannot be decoded.
  LineReader(std::string file, intarsia_status malformed);

  // A line is then given in parts of about so many bytes, which are at least one character's.
  void give_parts(std::size_t bytes) { part_bytes_ = bytes; }

  // Takes the file's next bytes. They are borrowed until `next` gives nothing.
  void feed(std::string_view bytes, bool is_last);

  // The next whole line or part, valid until the next call. A line ends at LF, CR or CR LF.
  std::optional<Line> next();

  // Swaps `text` for the memory of the last line, if that came in several pieces and so has memory
  // of its own. It spares a long line a copy.
  bool hand_over(const Line &line, std::string &text);

  // The first line that was read as Windows-1252 but does not look like it, or 0.
  [[nodiscard]] std::uint64_t doubtful_line() const { return doubtful_line_; }

 private:
  enum class Encoding : std::uint8_t { kUnread, kAscii, kUtf8, kUtf16, kWindows1252 };

  std::string_view skip_signature(std::string_view bytes);
  void start_piece(std::string_view piece);
  [[nodiscard]] std::size_t find_in_piece(char byte) const;
  Line next_part(std::string_view text);
  Line give(std::string_view text, bool is_plain_text, bool goes_on);
  std::string_view decode(std::string_view line);
  std::string_view decode_windows_1252(std::string_view line);
  void settle(Encoding encoding);
  [[noreturn]] void fail(std::string_view before, const std::string &message) const;

  std::string file_;
  intarsia_status malformed_;
  Encoding encoding_ = Encoding::kUnread;
  std::uint64_t settled_on_ = 0;  // the line that settled the encoding, or 0 if a mark did
  std::uint64_t doubtful_line_ = 0;
  std::optional<Utf16Decoder> utf16_;
  bool is_last_ = false;

  // The piece in hand. The next LF and CR are remembered, so it is searched once for each.
  std::string_view piece_;
  std::size_t at_ = 0;
  std::size_t next_lf_ = 0;
  std::size_t next_cr_ = 0;
  bool piece_is_plain_ = false;
  bool after_cr_ = false;
  std::uint64_t lines_ = 0;

  std::size_t part_bytes_ = kNoParts;
  std::uint64_t characters_given_ = 0;  // of a line that goes on
  bool goes_on_ = false;

  std::string head_;        // the file's first bytes, while they may yet become a signature
  std::string transcoded_;  // the piece, if the file is UTF-16
  std::string unfinished_;  // the part of the current line that came in earlier pieces
  std::string joined_;      // the last line given, if it came in several pieces
  std::string decoded_;     // the last line given, if it was Windows-1252
};

// Calls `visit(line)` for each line of a whole file, which is fed in pieces so that it can be
// stopped.
template <class Visit>
void for_each_line(std::string_view contents, LineReader &lines, Budget &budget, Visit visit) {
  do {
    const std::string_view piece = contents.substr(0, kMebibyte);
    contents.remove_prefix(piece.size());
    budget.spend(piece.size());
    lines.feed(piece, contents.empty());
    while (const std::optional<Line> line = lines.next()) {
      visit(*line);
    }
  } while (!contents.empty());
}

// Valid UTF-8 without the white space at its start.
std::string_view skip_white_space(std::string_view text);

// Whether a byte of UTF-8 is the first of its character.
inline bool begins_character(char byte) { return (byte & 0xC0) != 0x80; }

// Where the character that holds this byte begins, if the bytes are UTF-8.
std::size_t start_of_character(std::string_view bytes, std::size_t offset);

// The number of characters in valid UTF-8.
std::uint32_t count_characters(std::string_view text);

// The line and column of a byte, in a text that begins at `place`. What is before it is valid
// UTF-8.
Place place_in(std::string_view text, std::size_t offset, Place place = {1, 1});

}  // namespace intarsia
