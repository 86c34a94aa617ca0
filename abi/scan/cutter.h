// Where a text's pieces begin and end.
//
// A scanner needs to know that only at the edges of its matches, and there two bytes nearly always
// tell. So unless the pieces have been listed already, the text is never cut as a whole.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <tuple>

#include "abi/text/splitter.h"

namespace intarsia {

// Reused from one text to the next. It borrows the text and the list.
class Cutter {
 public:
  // The end of the piece that a search has come to, or 0 at first; and where the next one begins.
  struct Search {
    std::uint32_t end = 0;
    std::uint32_t next = 0;
  };

  void assign(std::string_view text, Cutting cutting);

  // No piece is empty.
  void assign(std::string_view text, Extents pieces);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(text_.size()); }

  // Where the next piece begins after one that ends there, or else the size.
  std::uint32_t next(std::uint32_t end) {
    if (is_running_text_) {
      while (end < size() && (text_[end] == ' ' || (text_[end] == '\n' && !keeps_newlines_))) {
        ++end;
      }
      if (end == size() || look(end) >= Look::kSign) {
        return end;
      }
    }
    return find_next(end);
  }

  std::uint32_t end_of(std::uint32_t begin);

  // Of a list: the number of the first piece that begins there or later.
  std::uint32_t index_at(std::uint32_t offset);

  // Begins a search along the pieces from one that begins there. The offsets that it is then asked
  // about lie after that, and never go back.
  void search_from(std::uint32_t begin) { search_ = {0, begin}; }

  // To go back, a caller keeps the search as it was, and resumes that.
  [[nodiscard]] Search search() const { return search_; }
  void resume(Search search) { search_ = search; }

  // Whether two bytes are enough to tell that a piece ends there. It needs no search.
  [[nodiscard]] bool is_plain_end(std::uint32_t at) const { return edge_at(at) == Edge::kEnd; }

  bool is_end(std::uint32_t at) {
    const Edge edge = edge_at(at);
    return edge == Edge::kUnknown ? seek(at) && search_.end == at : edge == Edge::kEnd;
  }

  // Calls `visit` with the end of each piece that ends from `first` to `last`; or, if `with_space`,
  // whose white space after it does. It stops when `visit` gives false.
  template <class Visit>
  void for_each_end(std::uint32_t first, std::uint32_t last, bool with_space, Visit visit) {
    if (const Edge edge = first == last ? edge_at(last) : Edge::kUnknown; edge != Edge::kUnknown) {
      std::ignore = edge == Edge::kEnd && visit(last);
      return;
    }
    for (bool more = search_.end != 0 || take_piece(); more && search_.end <= last;
         more = search_.next < last && take_piece()) {
      if ((with_space ? search_.next : search_.end) >= first && !visit(search_.end)) {
        return;
      }
    }
  }

  // The last of those ends with white space, or 0.
  std::uint32_t last_end(std::uint32_t first, std::uint32_t last) {
    if (is_plain_end(last)) {
      return last;
    }
    std::uint32_t found = 0;
    for_each_end(first, last, true, [&](std::uint32_t end) { return (found = end) != 0; });
    return found;
  }

 private:
  // What one byte tells in running text.
  enum class Look : std::uint8_t { kUnclear, kSpace, kSign, kUnderscore, kDigit, kLetter };
  enum class Edge : std::uint8_t { kUnknown, kEnd, kInside };

  static const std::array<Look, 256> kLooks;

  [[nodiscard]] Look look(std::uint32_t at) const {
    return kLooks[static_cast<std::uint8_t>(text_[at])];
  }

  [[nodiscard]] Edge edge_at(std::uint32_t at) const {
    const Look last = is_running_text_ ? look(at - 1) : Look::kUnclear;
    const Look following = at < size() ? look(at) : Look::kSpace;
    if (last < Look::kSign || following == Look::kUnclear) {
      return Edge::kUnknown;
    }
    if (last == Look::kSign || following <= Look::kSign) {
      return Edge::kEnd;
    }
    return last == following && last != Look::kUnderscore ? Edge::kInside : Edge::kUnknown;
  }

  std::uint32_t find_next(std::uint32_t end);
  bool take_piece();
  bool seek(std::uint32_t at);

  std::string_view text_;
  std::optional<Splitter> splitter_;  // none for a list
  bool is_raw_ = false;
  bool is_running_text_ = false;
  bool keeps_newlines_ = false;
  Extents listed_;
  std::uint32_t near_ = 0;  // the piece of the list that was last asked for
  Search search_;
};

}  // namespace intarsia
