// A sentence's pieces, respelt in the form in which some kind of terminal is compared with them.
#pragma once

#include <string>
#include <string_view>

#include "abi/text/splitter.h"
#include "proto/base/budget.h"

namespace intarsia {

enum class ComparedWith : std::uint8_t {
  kPatterns,  // NFC
  kLiterals,  // under Split::kText also one space for any white space, and ' for ’
  kCaseless,  // as that, and folded
};

// A literal terminal as it is compared. Under Split::kRaw only case is ever changed.
std::string key_of_literal(std::string_view literal, Split split, ComparedWith kind);

// Reused from one sentence to the next. It borrows the text and its pieces where nothing changes.
class Spelling {
 public:
  Spelling(Split split, ComparedWith kind, Budget &budget)
      : split_(split), kind_(kind), budget_(budget), own_text_(&budget), own_pieces_(&budget) {}

  void assign(std::string_view text, Extents pieces);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Extents pieces() const { return pieces_; }

 private:
  Split split_;
  ComparedWith kind_;
  Budget &budget_;
  std::string_view text_;
  Extents pieces_;
  std::pmr::string own_text_;
  Vec<Extent> own_pieces_;
};

}  // namespace intarsia
