// A sentence's text as terminals see it: in NFC and, under Split::kTokens, with LF for each line
// end and ' for ’. Most text is that already, and is not copied.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "abi/text/splitter.h"
#include "proto/base/budget.h"

namespace intarsia {

// A quoted terminal as it is compared. In running text it has one space for any white space, and '
// for ’. Under Split::kRaw only case is ever changed.
std::string key_of_literal(std::string_view literal, Cutting cutting, bool ignore_case);

// Reused from one sentence to the next.
class Spelling {
 public:
  Spelling(Split split, Budget &budget)
      : split_(split),
        budget_(budget),
        own_text_(&budget),
        own_pieces_(&budget),
        shifts_(&budget) {}

  void assign(std::string_view text);

  // An empty piece gets a space, so that no two begin at one offset.
  void assign(std::string_view text, Extents pieces);

  [[nodiscard]] std::string_view text() const { return shifts_.empty() ? original_ : own_text_; }
  [[nodiscard]] Extents pieces() const { return pieces_; }

  // The offset here of one in the original, at the edge of a piece.
  [[nodiscard]] std::uint32_t own_offset(std::size_t original) const;

  // Takes stretches of whole pieces back into the original text. It is quickest if they are in
  // order.
  void restore(std::span<Extent> extents) const;

 private:
  // The end of a stretch that has changed.
  struct Shift {
    std::uint32_t own;
    std::uint32_t original;
  };

  void reset(std::string_view text);
  [[nodiscard]] std::size_t find_suspect(std::size_t from, std::size_t end) const;
  void respell(std::size_t from, std::size_t end);
  [[nodiscard]] std::string respelt(std::string_view part) const;
  void replace(std::size_t begin, std::size_t end, std::string_view with);
  void finish();

  Split split_;
  Budget &budget_;
  std::string_view original_;
  Extents pieces_;
  std::pmr::string own_text_;
  Vec<Extent> own_pieces_;
  Vec<Shift> shifts_;
};

}  // namespace intarsia
