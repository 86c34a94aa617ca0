// Small pieces of text, for every format.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>

namespace intarsia::render {

inline constexpr std::string_view kEllipsis = "…";
inline constexpr std::string_view kEpsilon = "ε";

// The columns that a symbol may take.
inline constexpr std::size_t kTextSymbolColumns = 80;
inline constexpr std::size_t kPictureSymbolColumns = 28;

inline void append_piece(std::string &text, std::string_view piece) { text += piece; }
inline void append_piece(std::string &text, std::integral auto number) {
  text += std::to_string(number);
}

// Joins texts and whole numbers. A stream would swallow a failure to allocate.
template <class... Pieces>
std::string cat(const Pieces &...pieces) {
  std::string text;
  (append_piece(text, pieces), ...);
  return text;
}

// A user's text, printable, and cut short with an ellipsis if it is wider than `columns`.
std::string shown(std::string_view text, std::size_t columns = kTextSymbolColumns);

// The same for a token at fault, whose invisible characters may be the cause.
std::string shown_token(std::string_view token);

// The rest take text that is printable.

int columns_of(std::string_view text);
std::string padded(std::string_view text, int columns);
std::string right_aligned(std::string_view text, int columns);

// Also good for an attribute's value.
std::string xml_escaped(std::string_view text);

// As "1 step" or "2 steps".
std::string counted(std::size_t count, std::string_view noun);

// The part of a long sequence that is shown.
struct Window {
  // At most `most` of `size` positions, with `focus` in the middle where it can be.
  static Window around(std::size_t focus, std::size_t size, std::size_t most);

  [[nodiscard]] std::size_t size() const { return end - begin; }

  std::size_t begin = 0;
  std::size_t end = 0;
};

// Colours for a terminal, if they are wanted.
class Ink {
 public:
  static constexpr std::string_view kGood = "1;32";
  static constexpr std::string_view kBad = "1;31";
  static constexpr std::string_view kDoubt = "1;33";
  static constexpr std::string_view kStrong = "1";
  static constexpr std::string_view kFaint = "2";
  static constexpr std::string_view kNew = "36";
  static constexpr std::string_view kContext = "33";

  explicit Ink(bool on) : on_(on) {}

  // An empty style changes nothing.
  std::string operator()(std::string_view style, std::string_view text) const {
    return on_ && !style.empty() ? cat("\x1B[", style, "m", text, "\x1B[0m") : std::string(text);
  }

 private:
  bool on_;
};

}  // namespace intarsia::render
